package slewsim.internal.solver.allocation;

import slewsim.internal.numeric.Exponential;
import slewsim.internal.numeric.Logarithm;

/**
 * The spectral efficiency that a served user picks when air time has a price.
 *
 * <p>With u = ln(1 + Pγ) in nats, c = p_c γ, and m the price of air time in nats, the best u obeys
 * u − 1 + (1 − c) e⁻ᵘ = m, so u = 1 + m + W₀((c − 1) e^(−1−m)). Lambert's W loses half its digits near its branch
 * point, which is where weak links live; so it supplies only the start, and Halley's method finishes in u itself.
 */
final class SpectralEfficiency {
    private static final double SERIES_BELOW = 0.05;
    private static final int MAX_STEPS = 30;

    private SpectralEfficiency() {}

    /** The price m at which {@code nats} is the best efficiency. */
    static double price(double nats, double circuitSnr) {
        double decay = Exponential.of(-nats);
        return excess(nats, decay) - circuitSnr * decay;
    }

    /** The best efficiency u at a price of 0 or more. */
    static double best(double price, double circuitSnr) {
        return price + circuitSnr == 0 ? 0 : best(price, circuitSnr, start(price, circuitSnr));
    }

    /** The same, from a start that is near it. */
    static double best(double price, double circuitSnr, double start) {
        double nats = start;
        for (int i = 0; i < MAX_STEPS; i++) {
            double decay = Exponential.of(-nats);
            double excess = excess(nats, decay);
            double residual = excess - circuitSnr * decay - price;
            double slope = (nats < 1 ? nats - excess : 1 - decay) + circuitSnr * decay;
            double step = residual / (slope - residual * (1 - circuitSnr) * decay / (2 * slope));
            nats -= step;
            if (Math.abs(step) <= 1e-4 * Math.min(1, nats)) {
                break;
            }
        }
        return nats;
    }

    private static double start(double price, double circuitSnr) {
        if (price + circuitSnr < 0.5) {
            return Math.sqrt(2 * (price + circuitSnr)) + (price - 2 * circuitSnr) / 3;
        }
        double argument = (circuitSnr - 1) * Exponential.of(-1 - price);
        if (argument < 0.25) {
            return 1 + price + argument / (1 + argument);
        }
        double log = Logarithm.of(1 + argument);
        return 1 + price + log * (1 - Logarithm.of(1 + log) / (2 + log));
    }

    /** u − 1 + e⁻ᵘ, by its series where the terms would cancel. */
    private static double excess(double u, double decay) {
        if (u >= SERIES_BELOW) {
            return u - 1 + decay;
        }
        double sum = 1;
        for (int n = 9; n > 2; n--) {
            sum = 1 - u / n * sum;
        }
        return u * u / 2 * sum;
    }
}
