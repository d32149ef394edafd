package slewsim.internal.radio;

import java.util.function.DoubleUnaryOperator;

/**
 * A rate that was chosen in advance, as a function of γ: all of it while the link can carry it, and otherwise none.
 *
 * @param neededSnrPerWatt the least γ that carries it
 */
public record FixedRate(double rateBps, double neededSnrPerWatt) implements DoubleUnaryOperator {
    @Override
    public double applyAsDouble(double snrPerWatt) {
        return snrPerWatt >= neededSnrPerWatt ? rateBps : 0;
    }
}
