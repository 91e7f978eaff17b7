package org.switchback.potential;

import org.jspecify.annotations.Nullable;
import org.switchback.Internal;

/**
 * Counts the cost of a search. A gradient is one evaluation and so is an analytic Hessian-vector product; a product by
 * differences is two; a full Hessian is one product for each coordinate.
 */
@Internal
public final class CountingSurface implements CurvedSurface {
    private final CurvedSurface surface;
    private final int productCost;
    private final @Nullable CountingSurface whole;
    private long evaluations;

    public CountingSurface(Surface surface) {
        this.surface = CurvedSurface.of(surface);
        this.productCost = surface instanceof CurvedSurface ? 1 : 2;
        this.whole = null;
    }

    private CountingSurface(CountingSurface whole, int productCost) {
        this.surface = whole.surface;
        this.productCost = productCost;
        this.whole = whole;
    }

    /** The same surface with a meter of its own, whose evaluations this one counts too. */
    public CountingSurface part() {
        return new CountingSurface(this, productCost);
    }

    private void charge(long count) {
        evaluations += count;
        if (whole != null) {
            whole.charge(count);
        }
    }

    public long evaluations() {
        return evaluations;
    }

    /** The same surface without the meter, for Hessians that only certify or give frequencies. */
    public CurvedSurface uncounted() {
        return surface;
    }

    @Override
    public int size() {
        return surface.size();
    }

    @Override
    public double energyAndGradient(double[] position, double[] gradient) {
        charge(1);
        return surface.energyAndGradient(position, gradient);
    }

    @Override
    public void hessianTimes(double[] position, double[] direction, double[] product) {
        charge(productCost);
        surface.hessianTimes(position, direction, product);
    }

    @Override
    public double energyGradientAndProduct(double[] position, double[] direction, double[] gradient, double[] product) {
        charge(1L + productCost);
        return surface.energyGradientAndProduct(position, direction, gradient, product);
    }

    @Override
    public void hessian(double[] position, double[] hessian) {
        charge((long) productCost * size());
        surface.hessian(position, hessian);
    }
}
