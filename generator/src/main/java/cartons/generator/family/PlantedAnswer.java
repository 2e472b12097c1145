package cartons.generator.family;

import java.util.function.IntUnaryOperator;

/** The answer is a chosen function of the shop's size, at an end of the range a search covers. */
final class PlantedAnswer extends Family {
  private final IntUnaryOperator answer;

  PlantedAnswer(String name, IntUnaryOperator answer, String mistake) {
    super(name, mistake);
    this.answer = answer;
  }

  @Override
  void fill(InstanceBuilder builder) {
    builder.plant(answer.applyAsInt(builder.m), day -> builder.oneIn(4) ? day + 1 : day);
  }
}
