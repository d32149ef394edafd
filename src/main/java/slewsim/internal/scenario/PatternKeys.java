package slewsim.internal.scenario;

import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.radio.antenna.CosinePattern;
import slewsim.internal.radio.antenna.RadiationPattern;

/** The keys of the antennas' pattern. */
final class PatternKeys {
    private PatternKeys() {}

    static RadiationPattern read(Section array) {
        double directivity = array.number("directivity", 4, Range.of(0, 1000));
        return array.optional("peak_gain")
                .map(gain -> new CosinePattern(directivity, gain.number(Range.of(1e-9, 1e9))))
                .orElse(CosinePattern.lossless(directivity));
    }
}
