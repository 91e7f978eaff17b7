package org.switchback.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEntry;

/**
 * Rates from their definitions, by Gaussian elimination on the master equation with digits to spare for cancellation.
 */
final class ExactRates {
    private final MathContext digits;
    private final List<MinimumEntry> minima;
    private final BigDecimal[] weights;
    private final BigDecimal[][] rates;

    ExactRates(List<MinimumEntry> minima, List<SaddleEntry> saddles, double temperature, int digits) {
        this.digits = new MathContext(digits);
        this.minima = minima;
        weights = minima.stream()
                .map(each -> exp(-each.energy() / temperature - each.point().knownLogProduct() / 2))
                .toArray(BigDecimal[]::new);
        rates = zeros(minima.size(), minima.size());
        List<Integer> ids = minima.stream().map(MinimumEntry::id).toList();
        for (SaddleEntry saddle : saddles) {
            int a = ids.indexOf(saddle.minimumA());
            int b = ids.indexOf(saddle.minimumB());
            if (a >= 0 && a != b) {
                BigDecimal top = exp(
                        -saddle.energy() / temperature - saddle.point().knownLogProduct() / 2 - Math.log(2 * Math.PI));
                rates[a][b] = rates[a][b].add(top.divide(weights[a], this.digits));
                rates[b][a] = rates[b][a].add(top.divide(weights[b], this.digits));
            }
        }
    }

    /** The logarithm of Σ p(a) k(a → j) committor(j). */
    double steadyState(Collection<MinimumEntry> from, Collection<MinimumEntry> to) {
        BigDecimal[] committors = solve(from, to, BigDecimal.ONE, BigDecimal.ZERO);
        BigDecimal[] flows = new BigDecimal[weights.length];
        for (int i = 0; i < flows.length; i++) {
            flows[i] = BigDecimal.ZERO;
            for (int j = 0; j < flows.length; j++) {
                flows[i] = flows[i].add(rates[i][j].multiply(committors[j], digits));
            }
        }
        return logMean(from, flows);
    }

    /** The logarithm of 1 / Σ p(a) time(a). */
    double firstPassage(Collection<MinimumEntry> from, Collection<MinimumEntry> to) {
        return -logMean(from, solve(List.of(), to, BigDecimal.ZERO, BigDecimal.ONE));
    }

    private double logMean(Collection<MinimumEntry> set, BigDecimal[] values) {
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal total = BigDecimal.ZERO;
        for (MinimumEntry member : set) {
            int i = minima.indexOf(member);
            sum = sum.add(weights[i].multiply(values[i], digits));
            total = total.add(weights[i]);
        }
        BigDecimal mean = sum.divide(total, digits);
        int decade = mean.precision() - mean.scale();
        return Math.log(mean.scaleByPowerOfTen(-decade).doubleValue()) + decade * Math.log(10);
    }

    /** Solves Σ k(i → j) (x(i) − x(j)) = source, with x held at zero on one set and at a value on another. */
    private BigDecimal[] solve(
            Collection<MinimumEntry> atZero, Collection<MinimumEntry> atValue, BigDecimal value, BigDecimal source) {
        int size = weights.length;
        BigDecimal[][] system = zeros(size, size + 1);
        for (int i = 0; i < size; i++) {
            if (atZero.contains(minima.get(i)) || atValue.contains(minima.get(i))) {
                system[i][i] = BigDecimal.ONE;
                system[i][size] = atValue.contains(minima.get(i)) ? value : BigDecimal.ZERO;
                continue;
            }
            system[i][size] = source;
            for (int j = 0; j < size; j++) {
                system[i][j] = system[i][j].subtract(rates[i][j]);
                system[i][i] = system[i][i].add(rates[i][j]);
            }
        }
        for (int pivot = 0; pivot < size; pivot++) {
            for (int i = 0; i < size; i++) {
                if (i != pivot && system[i][pivot].signum() != 0) {
                    BigDecimal factor = system[i][pivot].divide(system[pivot][pivot], digits);
                    for (int j = pivot; j <= size; j++) {
                        system[i][j] = system[i][j].subtract(factor.multiply(system[pivot][j]), digits);
                    }
                }
            }
        }
        BigDecimal[] solution = new BigDecimal[size];
        Arrays.setAll(solution, i -> system[i][size].divide(system[i][i], digits));
        return solution;
    }

    private static BigDecimal exp(double logarithm) {
        int decade = (int) Math.floor(logarithm / Math.log(10));
        return BigDecimal.valueOf(Math.exp(logarithm - decade * Math.log(10))).scaleByPowerOfTen(decade);
    }

    private static BigDecimal[][] zeros(int rows, int columns) {
        BigDecimal[][] table = new BigDecimal[rows][columns];
        Arrays.stream(table).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
        return table;
    }
}
