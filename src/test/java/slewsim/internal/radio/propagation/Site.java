package slewsim.internal.radio.propagation;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Pose;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.radio.antenna.AngularSpread;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.sim.Run;
import slewsim.model.Device;

/** A station with its propagation. */
record Site(Pose pose, Propagation propagation) {
    /** On a 10 m mast, at 3.5 GHz, unless the settings say otherwise. */
    static Site of(String propagation, String... settings) {
        ReceiveArray receiveArray = Run.scenario(
                        "{station: {position_m: [0, 0, 10]}, radio: {frequency_hz: 3.5e9, propagation: " + propagation
                                + "}}",
                        settings)
                .hardware()
                .receiveArray();
        return new Site(receiveArray.array().pose(), receiveArray.propagation());
    }

    Propagation.Surroundings draw(long seed) {
        return propagation.around(pose, "station", new Seeds(seed, 0));
    }

    LinkState state(double... userM) {
        return draw(1).stateAt(new Vector3D(userM), new UserTerminal(Device.DEFAULT));
    }

    double lossDb(boolean lineOfSight, double... userM) {
        Vector3D positionM = pose.toArray(new Vector3D(userM));
        LinkState state = new LinkState(lineOfSight, 0, 1, new AngularSpread.Direct(), false);
        return -Decibels.of(
                propagation.paths(pose, positionM, Device.DEFAULT, state).gain());
    }
}
