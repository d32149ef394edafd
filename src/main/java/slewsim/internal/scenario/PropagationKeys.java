package slewsim.internal.scenario;

import slewsim.internal.input.Section;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.radio.propagation.PowerLaw;
import slewsim.internal.radio.propagation.Propagation;

/** The keys of the propagation model. */
final class PropagationKeys {
    private PropagationKeys() {}

    static Propagation read(Section radio, double wavelengthM) {
        return new PowerLaw(radio.optional("reference_gain_db")
                .map(gain -> Decibels.toLinear(gain.number(RadioKeys.DECIBELS)))
                .orElse(PowerLaw.freeSpaceGain(wavelengthM)));
    }
}
