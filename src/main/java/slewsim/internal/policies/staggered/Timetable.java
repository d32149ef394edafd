package slewsim.internal.policies.staggered;

import java.util.List;
import slewsim.internal.solver.pointing.Turn;

/** One antenna's stays, by time. The last has no end. */
record Timetable(List<Stay> stays) {
    /** Of an antenna that has not been given one yet, and adds nothing. */
    static final Timetable NONE = new Timetable(List.of());

    /**
     * A time in which the antenna counts at one aim.
     *
     * @param commandS when it is sent there
     */
    record Stay(int aim, double commandS, double fromS, double untilS) {}

    /** Straight home, and no further. */
    static Timetable homeward(Aims aims) {
        Turn turn = aims.opening(Aims.HOME);
        return new Timetable(List.of(new Stay(Aims.HOME, 0, turn.arrivalS(), Double.POSITIVE_INFINITY)));
    }

    /** What the energy of its turns costs. */
    double costBits(Aims aims) {
        double bits = 0;
        for (int i = 0; i < stays.size(); i++) {
            int aim = stays.get(i).aim();
            bits += aims.costBits(
                    i == 0 ? aims.opening(aim) : aims.turn(stays.get(i - 1).aim(), aim));
        }
        return bits;
    }

    /** When its last stay starts. */
    double lastArrivalS() {
        return stays.isEmpty() ? 0 : stays.get(stays.size() - 1).fromS();
    }
}
