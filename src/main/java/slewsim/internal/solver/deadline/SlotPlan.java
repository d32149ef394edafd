package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import slewsim.internal.workload.server.ServerState.JobState;
import slewsim.model.Share;

/** The slots of this frame. Each user has one, and they come in the users' order. */
record SlotPlan(FrameSchedule work) {
    /** Slots are this much longer than planned where there is room. A radio stops when it is done, so that is free. */
    static final double LEAST_HEADROOM = 0.1;

    /** A task that is due within this many frames has hardly a second chance, so its bits get this much headroom. */
    private static final double URGENT_FRAMES = 3;

    private static final double URGENT_HEADROOM = 2;

    /** The clock counts nanoseconds, and would drop a slot that is shorter than one. */
    private static final double SHORTEST_S = 3e-9;

    /** Each device's share. {@code generous} says that spare air time has no other use, and a later slot no cost. */
    List<Share> shares(double headroom, boolean generous) {
        List<Placement> uploads = inTime();
        double[] slotS = withHeadroom(uploads, Math.max(headroom, LEAST_HEADROOM), generous);
        List<List<Placement>> byUser = Placement.byUser(uploads, slotS.length);
        return IntStream.range(0, slotS.length)
                .mapToObj(m -> work.share(m, slotS[m], byUser.get(m)))
                .toList();
    }

    /**
     * The parts that the server, by its true discipline, finishes in time in the order of the slots. A user whose part
     * would make another late sends no more in this frame. That part is found by bisection.
     */
    private List<Placement> inTime() {
        List<Placement> kept = new ArrayList<>(work.uploads());
        int inTime = 0;
        while (inTime < kept.size() && !meetsDeadlines(kept, lengthsS(kept))) {
            for (int late = kept.size(); late - inTime > 1; ) {
                List<Placement> first = kept.subList(0, (inTime + late) / 2);
                if (meetsDeadlines(first, lengthsS(first))) {
                    inTime = first.size();
                } else {
                    late = first.size();
                }
            }
            int user = kept.get(inTime).user();
            kept.subList(inTime, kept.size()).removeIf(upload -> upload.user() == user);
        }
        return kept;
    }

    /** The longest of some ever shorter choices that keeps the parts in time. */
    private double[] withHeadroom(List<Placement> uploads, double headroom, boolean generous) {
        double urgentUntilS = generous ? URGENT_FRAMES * work.problem().shared().frameS() : Double.NEGATIVE_INFINITY;
        double[] exactS = lengthsS(uploads);
        double[] urgentS = lengthsS(uploads.stream()
                .filter(upload -> upload.request().dueS() < urgentUntilS)
                .toList());
        for (IntToDoubleFunction extraS : List.<IntToDoubleFunction>of(
                m -> Math.max(headroom * exactS[m], URGENT_HEADROOM * urgentS[m]),
                m -> Math.max(headroom * exactS[m], URGENT_HEADROOM / 4 * urgentS[m]),
                m -> headroom * exactS[m],
                m -> headroom / 4 * exactS[m])) {
            double[] longerS = lengthened(exactS, extraS);
            if (meetsDeadlines(uploads, longerS)) {
                return longerS;
            }
        }
        return exactS;
    }

    /** Each slot with as much of its extra time as its energy and the air allow. */
    private double[] lengthened(double[] exactS, IntToDoubleFunction wantedS) {
        double[] extraS = new double[exactS.length];
        for (int m = 0; m < extraS.length; m++) {
            if (exactS[m] > 0) {
                double moreS = Math.max(wantedS.applyAsDouble(m), SHORTEST_S - exactS[m]);
                extraS[m] = Math.max(0, Math.min(moreS, work.points().get(m).longestSlotS() - exactS[m]));
            }
        }
        double spareS = Math.max(0, work.problem().shared().airS() - StatUtils.sum(exactS));
        double totalS = StatUtils.sum(extraS);
        return MathArrays.ebeAdd(exactS, MathArrays.scale(totalS > spareS ? spareS / totalS : 1, extraS));
    }

    private double[] lengthsS(List<Placement> some) {
        double[] lengthsS = new double[work.points().size()];
        some.forEach(upload -> lengthsS[upload.user()] += lengthS(upload));
        return lengthsS;
    }

    private double lengthS(Placement upload) {
        return upload.sentBits() / work.points().get(upload.user()).sentBps();
    }

    /** Whether these parts are in time and make no queued job late, if each user takes the whole of its slot. */
    private boolean meetsDeadlines(List<Placement> some, double[] slotsS) {
        Resources shared = work.problem().shared();
        double nowS = shared.server().timeS();
        double[] exactS = lengthsS(some);
        List<Placement> byUser = new ArrayList<>(some);
        byUser.sort(Comparator.comparingInt(Placement::user));
        List<JobState> jobs = new ArrayList<>();
        double atS = nowS + shared.frameS() - shared.airS();
        for (Placement upload : byUser) {
            atS += lengthS(upload) * slotsS[upload.user()] / exactS[upload.user()];
            double cycles = upload.request().device().cycles(upload.sentBits());
            jobs.add(new JobState(atS, cycles, nowS + upload.request().exactDueS()));
        }
        return shared.server().hasRoomFor(jobs);
    }
}
