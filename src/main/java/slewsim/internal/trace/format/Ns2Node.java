package slewsim.internal.trace.format;

import static slewsim.internal.trace.option.TraceOption.PRESENCE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Place;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.io.Limits;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.TraceOption.Presence;
import slewsim.internal.trace.sample.Samples;
import slewsim.internal.trace.sample.TimeSeries;

/**
 * One node of an ns-2 file, moving as ns-2 moves it: each axis runs at its own velocity until it reaches the
 * destination, so a jump in mid-leg keeps the velocity, and a new destination starts from the point reached.
 */
final class Ns2Node {
    private static final int AXES = 3;

    /** The speed that marks a command as a jump. */
    private static final double JUMP = -1;

    private final Samples samples;
    private final Place place;

    /** Time, x, y, z and speed. An axis that a command leaves alone is NaN. */
    private final TimeSeries commands = new TimeSeries(5);

    private final double[] atM = {Double.NaN, Double.NaN, 0};
    private final double[] toM = new double[AXES];
    private final double[] velocity = new double[AXES];
    private final double[] arrivalS = new double[AXES];
    private double nowS;

    /** A node that was first named at {@code place}, and whose motion goes to {@code samples}. */
    Ns2Node(Samples samples, Place place) {
        this.samples = samples;
        this.place = place;
    }

    /** Puts the node somewhere on one axis: at a time, or without one, from the start. */
    void put(@Nullable Double timeS, int axis, double valueM) {
        if (timeS == null) {
            atM[axis] = valueM;
        } else {
            double[] command = {timeS, Double.NaN, Double.NaN, Double.NaN, JUMP};
            command[1 + axis] = valueM;
            commands.add(command);
        }
    }

    void setOff(double timeS, Vector3D destinationM, double speedMS) {
        commands.add(timeS, destinationM.getX(), destinationM.getY(), destinationM.getZ(), speedMS);
    }

    /** Whether the first command only names the place where the node stands. */
    boolean isFirstSentToItsStart() {
        return commands.size() > 0 && commands.get(0, 1) == atM[0] && commands.get(0, 2) == atM[1];
    }

    /** Whether the commands come at one interval, give or take the rounding of their times. */
    boolean hasEvenSteps() {
        return IntStream.range(2, commands.size()).allMatch(row -> Math.abs(stepS(row) - stepS(1)) <= stepS(1) / 4);
    }

    private double stepS(int row) {
        return commands.get(row, 0) - commands.get(row - 1, 0);
    }

    /** The times of the first and the last command, of which there must be one. */
    List<Double> listedS() {
        return List.of(commands.get(0, 0), commands.get(commands.size() - 1, 0));
    }

    /** Carries out the commands in time order. */
    void replay(TraceFile file) {
        if (Double.isNaN(atM[0] + atM[1])) {
            file.count("nodes without a first X_ or Y_ start at 0, as in ns-2", place);
            Arrays.setAll(atM, axis -> Double.isNaN(atM[axis]) ? 0 : atM[axis]);
        }
        commands.sort(false);
        boolean whileListed = file.options().is(PRESENCE, Presence.LISTED);
        if (whileListed && commands.size() > 0) {
            nowS = commands.get(0, 0);
        }
        sample();
        for (int row = 0; row < commands.size(); row++) {
            arriveBy(commands.get(row, 0));
            advanceTo(commands.get(row, 0));
            obey(row);
        }
        if (whileListed) {
            return;
        }
        arriveBy(Limits.TIME_S);
        if (nextArrivalS() < Double.POSITIVE_INFINITY) {
            throw place.error("this node's last move ends beyond the limit of " + Decimal.exact(Limits.TIME_S) + " s");
        }
    }

    private void obey(int row) {
        double[] targetM = new double[AXES];
        Arrays.setAll(
                targetM, axis -> Double.isNaN(commands.get(row, 1 + axis)) ? atM[axis] : commands.get(row, 1 + axis));
        double speedMS = commands.get(row, 4);
        double distanceM = new Vector3D(targetM).distance(new Vector3D(atM));
        for (int axis = 0; axis < AXES; axis++) {
            if (speedMS != JUMP) {
                toM[axis] = targetM[axis];
                velocity[axis] = distanceM == 0 ? 0 : speedMS * ((targetM[axis] - atM[axis]) / distanceM);
                arrivalS[axis] = nowS + distanceM / speedMS;
            } else if (targetM[axis] != atM[axis]) {
                atM[axis] = targetM[axis];
                arrivalS[axis] = nowS + Math.max(0, (toM[axis] - atM[axis]) / velocity[axis]);
            }
        }
        sample();
    }

    private double nextArrivalS() {
        double firstS = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < AXES; axis++) {
            if (velocity[axis] != 0) {
                firstS = Math.min(firstS, arrivalS[axis]);
            }
        }
        return firstS;
    }

    private void arriveBy(double timeS) {
        while (nextArrivalS() <= timeS) {
            advanceTo(nextArrivalS());
        }
    }

    private void advanceTo(double timeS) {
        for (int axis = 0; axis < AXES; axis++) {
            if (velocity[axis] != 0 && arrivalS[axis] <= timeS) {
                atM[axis] = toM[axis];
                velocity[axis] = 0;
            }
            atM[axis] += velocity[axis] * (timeS - nowS);
        }
        nowS = timeS;
        sample();
    }

    private void sample() {
        int last = samples.size() - 1;
        if (last < 0 || samples.endS() != nowS || !samples.position(last).equals(new Vector3D(atM))) {
            samples.add(nowS, new Vector3D(atM));
        }
    }
}
