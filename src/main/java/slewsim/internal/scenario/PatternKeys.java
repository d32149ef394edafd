package slewsim.internal.scenario;

import java.util.List;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.radio.antenna.CosinePattern;
import slewsim.internal.radio.antenna.IsotropicPattern;
import slewsim.internal.radio.antenna.RadiationPattern;
import slewsim.internal.radio.antenna.ThreeGppPattern;

/** The keys of the antennas' pattern. */
final class PatternKeys {
    private static final Range FLOOR_DB = Range.of(0, 300);
    private static final Range BEAMWIDTH_DEG = Range.of(0.5, 360);

    private PatternKeys() {}

    static RadiationPattern read(Section array) {
        Section keys = array.section("pattern", "model");
        String model = keys.value("model", Node.word("cosine")).oneOf(List.of("cosine", "3gpp", "isotropic"));
        if (!model.equals("cosine")) {
            for (String key : List.of("directivity", "peak_gain")) {
                Conflicts.refuse(array, key, "only the cosine pattern has it, and array.pattern is " + model);
            }
        }
        return switch (model) {
            case "cosine" -> cosine(array, keys);
            case "3gpp" -> threeGpp(keys);
            default -> new IsotropicPattern();
        };
    }

    private static RadiationPattern cosine(Section array, Section keys) {
        double directivity = array.number("directivity", 4, Range.of(0, 1000));
        double peakGain = array.optional("peak_gain")
                .map(gain -> gain.number(Range.of(1e-9, 1e9)))
                .orElse(CosinePattern.lossless(directivity).peakGain());
        double floor = keys.optional("floor_db")
                .map(depth -> Decibels.toLinear(-depth.number(FLOOR_DB)))
                .orElse(0.0);
        return new CosinePattern(directivity, peakGain, floor);
    }

    private static RadiationPattern threeGpp(Section keys) {
        double peakDbi = keys.number("peak_dbi", 8, Range.of(-90, 90));
        Value width = keys.value("beamwidth_deg", Node.of(65));
        double[] widthsDeg = width.node() instanceof Node.Sequence
                ? width.numbers(2, BEAMWIDTH_DEG)
                : new double[] {width.number(BEAMWIDTH_DEG), width.number(BEAMWIDTH_DEG)};
        return new ThreeGppPattern(
                peakDbi,
                FastMath.toRadians(widthsDeg[0]),
                FastMath.toRadians(widthsDeg[1]),
                keys.number("floor_db", 30, FLOOR_DB));
    }
}
