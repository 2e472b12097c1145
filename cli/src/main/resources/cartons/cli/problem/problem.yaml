problem_format_version: legacy
name: Cartons of milk
uuid: 7c0a3f5e-767d-4c1b-9a52-3e8d6b41f0c9
source: Codeforces, problem 767D
source_url: https://codeforces.com/problemset/problem/767/D
# The problem is the contest's, so its licence is for you to settle before public use.
license: unknown
validation: custom
limits:
  memory: 256
  output: 16
  time_multiplier: 5
