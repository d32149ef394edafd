package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import slewsim.internal.radio.Radio;
import slewsim.internal.solver.allocation.Allocator;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.solver.deadline.FrameSchedule.Upload;
import slewsim.internal.solver.deadline.ListSchedule.Placement;
import slewsim.internal.solver.deadline.Sender.OperatingPoint;
import slewsim.model.Share;

/**
 * A frame for devices that are short of both time and energy.
 *
 * <p>A frame's energy cannot be saved for the next. Giving out the air by deadline wastes that of the users who wait,
 * and makes the others spread theirs thinly, at a low rate. So here each user is owed only the bits that could not wait
 * for a later frame, and the rest of the frame goes to the most bits of the chosen tasks, by the {@link Allocator}.
 */
record MaxRate(Problem problem, FrameSchedule byDeadline, List<OperatingPoint> fastest) {
    /** The share of its top speed that a device counts on in later frames, where it will not be alone. */
    private static final double LATER_SHARE = 0.7;

    /** A minimum at the very limit of a device could be refused for rounding. */
    private static final double MOST_OWED_SHARE = 0.99;

    /** Empty if energy is not what holds the devices back, or if the server could not keep up. */
    static Optional<FrameSchedule> insteadOf(
            FrameSchedule byDeadline, Problem problem, ListSchedule schedule, Radio radio) {
        MaxRate rate = new MaxRate(problem, byDeadline, schedule.points());
        return rate.energyBinds() ? Optional.of(rate.firstFrame(radio)).filter(rate::suitsServer) : Optional.empty();
    }

    /** Whether a device leaves bits for later that it could send, and has too little energy to send at full power throughout. */
    private boolean energyBinds() {
        double[] doneBits = new double[fastest.size()];
        byDeadline.uploads().forEach(upload -> doneBits[upload.request().user()] += upload.bits());
        for (int m = 0; m < doneBits.length; m++) {
            OperatingPoint point = byDeadline.points().get(m);
            double bits = tasks(m).stream()
                    .mapToDouble(placed -> placed.request().bits())
                    .sum();
            if (bits * (1 - 1e-9) > doneBits[m] + point.localBps() * problem.frameS()
                    && !problem.senders().get(m).lastsAtFullPower(point.cpuHz(), problem.airS())) {
                return true;
            }
        }
        return false;
    }

    private FrameSchedule firstFrame(Radio radio) {
        List<Demand> demands = new ArrayList<>();
        double[] snrPerWatt = new double[fastest.size()];
        for (int m = 0; m < snrPerWatt.length; m++) {
            demands.add(demand(m));
            snrPerWatt[m] = worthSending(m) ? problem.senders().get(m).snrPerWatt() : 0;
        }
        List<List<Placement>> tasks = new ArrayList<>();
        List<OperatingPoint> points = new ArrayList<>();
        List<Upload> uploads = new ArrayList<>();
        for (Share share : new Allocator(demands, radio, problem.frameS())
                .allocate(snrPerWatt, problem.airS())
                .shares()) {
            int m = tasks.size();
            boolean kept = keepsCpu(m);
            OperatingPoint point = problem.senders()
                    .get(m)
                    .at(kept ? byDeadline.points().get(m).cpuHz() : share.cpuHz(), share.powerW());
            tasks.add(kept ? tasks(m) : urgentFirst(m, point.localBps() * problem.frameS()));
            points.add(point);
            double roomBits = share.slotS() * point.sentBps();
            for (Placement placed : tasks.get(m)) {
                double bits = Math.min(roomBits, placed.sentBits());
                if (bits > 0) {
                    uploads.add(new Upload(placed.request(), bits));
                    roomBits -= bits;
                }
            }
        }
        uploads.sort(Comparator.comparingDouble(upload -> upload.request().dueS()));
        return new FrameSchedule(tasks, points, uploads);
    }

    /** The allocator would give spare air time to any link, even one that carries only slivers that no task needs. */
    private boolean worthSending(int user) {
        OperatingPoint radioOnly = problem.senders().get(user).fastest(0);
        return tasks(user).stream()
                .anyMatch(placed -> placed.sentBits() > 0
                        || !problem.sendsSlivers(
                                placed.request(), radioOnly, fastest.get(user).localBps()));
    }

    /** The allocator takes a CPU to have the whole frame for any bit. That is not so for whole tasks, for one that is due sooner, or for a CPU that backs up its radio. */
    private boolean keepsCpu(int user) {
        return problem.wholeTasks()
                || problem.senders().get(user).fearsOutage()
                || tasks(user).stream().anyMatch(placed -> placed.request().dueS() < problem.frameS() * (1 - 1e-6));
    }

    private Demand demand(int user) {
        Sender sender = problem.senders().get(user);
        boolean radioOnly = keepsCpu(user);
        OperatingPoint point = fastest.get(user);
        double frameBits = problem.frameS() * (problem.bps(user, point) - (radioOnly ? point.localBps() : 0));
        double bits = 0;
        double owedBits = 0;
        for (Placement placed : tasks(user)) {
            bits += radioOnly ? placed.sentBits() : placed.request().bits();
            owedBits = Math.max(owedBits, owedBits(placed.request(), bits, frameBits));
        }
        double mostJ = sender.spareJ(radioOnly ? byDeadline.points().get(user).cpuHz() : 0);
        return new Demand(sender.device(), bits, SlotPlan.LEAST_HEADROOM)
                .limitedTo(mostJ, true, !radioOnly)
                .owed(owedBits);
    }

    /** Of the {@code bits} of a task and those before it, what the later whole frames before its deadline could not take. */
    private double owedBits(Request request, double bits, double frameBits) {
        if (!request.hasDeadline()) {
            return 0;
        }
        double laterFrames = Math.floor(request.dueS() / problem.frameS()) - 1;
        double laterBits = LATER_SHARE * frameBits;
        return laterFrames <= 0
                ? Math.min(bits, MOST_OWED_SHARE * frameBits)
                : Math.min(bits - laterFrames * laterBits, laterBits);
    }

    /** The CPU's frame goes to the most urgent bits, and the others are for the radio. */
    private List<Placement> urgentFirst(int user, double frameBits) {
        double roomBits = frameBits;
        List<Placement> divided = new ArrayList<>();
        for (Placement placed : tasks(user)) {
            double localBits = Math.min(roomBits, placed.request().bits());
            divided.add(new Placement(placed.request(), placed.request().bits() - localBits, 0));
            roomBits -= localBits;
        }
        return divided;
    }

    /** Whether it gives the cores no more work than {@link JustInTime} would. A part is one job, so it has only one core. */
    private boolean suitsServer(FrameSchedule work) {
        double mostS = JustInTime.FRAMES_OF_WORK * problem.frameS();
        double[] jobsS = work.uploads().stream()
                .mapToDouble(upload ->
                        upload.bits() * problem.serverSPerBit(upload.request().user()))
                .toArray();
        return Arrays.stream(jobsS).allMatch(jobS -> jobS <= mostS)
                && problem.cores().totalS() + Arrays.stream(jobsS).sum()
                        <= mostS * problem.cores().count();
    }

    private List<Placement> tasks(int user) {
        return byDeadline.tasks().get(user);
    }
}
