package slewsim.internal.solver.pointing;

import java.util.Arrays;
import java.util.Comparator;
import slewsim.internal.radio.Radio;
import slewsim.model.Device;
import slewsim.model.Share;

/** The antennas' ways to a pointing, and the bits that are lost until the last one is ready. Immutable. */
final class Approach {
    /**
     * One antenna's way.
     *
     * @param frames the whole frames that pass until it is ready
     * @param gains what it adds to each user's γ until then
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Turn(int antenna, double readyInS, double frames, double[] gains) {}

    private static final Comparator<Turn> LAST_FIRST = (a, b) -> a.readyInS() == b.readyInS()
            ? Integer.compare(a.antenna(), b.antenna())
            : Double.compare(b.readyInS(), a.readyInS());

    private final Turn[] lastFirst;

    private Approach(Turn[] lastFirst) {
        this.lastFirst = lastFirst;
    }

    /** With one turn for each antenna. */
    static Approach of(Turn[] turns) {
        Turn[] sorted = turns.clone();
        Arrays.sort(sorted, LAST_FIRST);
        return new Approach(sorted);
    }

    /** With another way for one antenna. */
    Approach with(Turn turn) {
        Turn[] sorted = lastFirst.clone();
        int place = 0;
        while (sorted[place].antenna() != turn.antenna()) {
            place++;
        }
        for (; place > 0 && LAST_FIRST.compare(turn, sorted[place - 1]) < 0; place--) {
            sorted[place] = sorted[place - 1];
        }
        for (; place + 1 < sorted.length && LAST_FIRST.compare(turn, sorted[place + 1]) > 0; place++) {
            sorted[place] = sorted[place + 1];
        }
        sorted[place] = turn;
        return new Approach(sorted);
    }

    /** Weighted bits over {@code lifeS}, with the same slots in every frame, back to back in the users' order. */
    double worth(Pointing pointing, double lifeS) {
        Snapshot snapshot = pointing.snapshot();
        Radio radio = snapshot.budget().radio();
        double frameS = snapshot.allocator().frameS();
        double worth = pointing.value() * lifeS / frameS;
        double slotStartS = 0;
        for (int m = 0; m < snapshot.users(); m++) {
            Share share = pointing.solution().share(m);
            double untilS = airS(0, frameS, slotStartS, share.slotS());
            if (untilS > 0) {
                Device device = pointing.solution().subproblem(m).constants().device();
                double snr = pointing.snrPerWatt(m);
                double fullBps = radio.rateBps(device, share.powerW() * snr);
                for (int i = 0; untilS > 0; i++) {
                    Turn turn = lastFirst[i];
                    snr = Math.max(0, snr - pointing.gain(turn.antenna(), m)) + turn.gains()[m];
                    double sinceS = airS(i + 1, frameS, slotStartS, share.slotS());
                    if (untilS > sinceS) {
                        worth -= device.weight()
                                * (untilS - sinceS)
                                * (fullBps - radio.rateBps(device, share.powerW() * snr));
                    }
                    untilS = sinceS;
                }
            }
            slotStartS += share.slotS();
        }
        return worth;
    }

    /** The air time that a slot, repeated in every frame, has had when the turn at a place ends; 0 past the last place. */
    private double airS(int place, double frameS, double slotStartS, double slotS) {
        if (place == lastFirst.length) {
            return 0;
        }
        Turn turn = lastFirst[place];
        return turn.frames() * slotS
                + Math.max(0, Math.min(slotS, turn.readyInS() - turn.frames() * frameS - slotStartS));
    }
}
