<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by cartons judge. -->
<testsuites name="cartons">
  <testsuite name="counting" tests="3" failures="0" errors="0" skipped="0" time="0.000">
    <testcase classname="counting" name="01-smallest" time="0.000"></testcase>
    <testcase classname="counting" name="05-sample-3" time="0.000"></testcase>
    <testcase classname="counting" name="10-late-fridge-early-shop" time="0.000"></testcase>
  </testsuite>
  <testsuite name="earliest-first" tests="3" failures="1" errors="0" skipped="0" time="0.015">
    <testcase classname="earliest-first" name="01-smallest" time="0.010"></testcase>
    <testcase classname="earliest-first" name="05-sample-3" time="0.006"></testcase>
    <testcase classname="earliest-first" name="10-late-fridge-early-shop" time="0.000"><failure type="WA" message="Buys 1 carton, but shop carton 1 (expiry 1) can be bought as well with no waste.">Wrong answer. Buys 1 carton, but shop carton 1 (expiry 1) can be bought as well with no waste.</failure></testcase>
  </testsuite>
</testsuites>
