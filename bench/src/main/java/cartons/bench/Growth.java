package cartons.bench;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/** The p in time = c * size^p, give or take {@code margin} at 95% confidence. */
record Growth(double exponent, double margin) {
  /** Fits one exponent to a task's measurements, with a constant of its own for each family. */
  static Growth fit(List<Measurement> points) {
    List<String> families = points.stream().map(Measurement::family).distinct().toList();
    double[][] terms = new double[points.size()][1 + families.size()];
    for (int i = 0; i < terms.length; i++) {
      terms[i][0] = Math.log(points.get(i).size());
      terms[i][1 + families.indexOf(points.get(i).family())] = 1;
    }
    OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
    fit.setNoIntercept(true);
    fit.newSampleData(
        points.stream().mapToDouble(point -> Math.log(point.millis())).toArray(), terms);
    double quantile =
        new TDistribution(points.size() - families.size() - 1).inverseCumulativeProbability(0.975);
    return new Growth(
        fit.estimateRegressionParameters()[0],
        quantile * fit.estimateRegressionParametersStandardErrors()[0]);
  }
}
