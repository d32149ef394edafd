package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import slewsim.internal.solver.allocation.Allocator;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.solver.deadline.DeviceModel.OperatingPoint;
import slewsim.internal.workload.server.Cores;
import slewsim.model.Share;

/**
 * A frame for devices that are short of both time and energy.
 *
 * <p>A frame's energy cannot be saved for the next. Giving out the air by deadline wastes that of the users who wait, and makes the
 * others spread theirs thinly, at a low rate. So here each user is owed only the bits that could not wait for a
 * later frame, and the rest of the frame goes to the most bits of the chosen tasks, by the {@link Allocator}.
 */
record MaxRate(FrameSchedule byDeadline, Resources shared, List<OperatingPoint> fastest) {
    /** The share of its top speed that a device counts on in later frames, where it will not be alone. */
    private static final double LATER_SHARE = 0.7;

    /** A minimum at the very limit of a device could be refused for rounding. */
    private static final double MOST_OWED_SHARE = 0.99;

    /** The frame by deadline stays if energy is not what holds the devices back, or if the server could not keep up. */
    static FrameSchedule whereEnergyBinds(FrameSchedule byDeadline, List<OperatingPoint> fastest, double[] snrPerWatt) {
        MaxRate rate = new MaxRate(byDeadline, byDeadline.problem().shared(), fastest);
        if (!rate.energyBinds()) {
            return byDeadline;
        }
        FrameSchedule most = rate.firstFrame(snrPerWatt);
        return rate.suitsServer(most) ? most : byDeadline;
    }

    /** Whether a device leaves bits for later that it could send, and has too little energy to send at full power throughout. */
    private boolean energyBinds() {
        double[] sentBits = new double[fastest.size()];
        byDeadline.uploads().forEach(upload -> sentBits[upload.user()] += upload.sentBits());
        return byDeadline.problem().devices().stream().anyMatch(device -> {
            OperatingPoint point = byDeadline.points().get(device.index());
            double bits = tasks(device).stream()
                    .mapToDouble(placed -> placed.request().bits())
                    .sum();
            return !device.lastsAtFullPower(point.cpuHz())
                    && bits * (1 - 1e-9) > sentBits[device.index()] + point.localBps() * shared.frameS();
        });
    }

    private FrameSchedule firstFrame(double[] snrPerWatt) {
        List<DeviceModel> devices = byDeadline.problem().devices();
        double[] useful = devices.stream()
                .mapToDouble(device -> worthSending(device) ? snrPerWatt[device.index()] : 0)
                .toArray();
        List<Share> shares = new Allocator(devices.stream().map(this::demand).toList(), shared.radio(), shared.frameS())
                .allocate(useful, shared.airS())
                .shares();
        List<List<Placement>> tasks = new ArrayList<>();
        List<OperatingPoint> points = new ArrayList<>();
        List<Placement> uploads = new ArrayList<>();
        for (DeviceModel device : devices) {
            Share share = shares.get(device.index());
            boolean kept = keepsCpu(device);
            OperatingPoint point = device.at(kept ? cpuHz(device) : share.cpuHz(), share.powerW());
            double cpuBits = point.localBps() * shared.frameS();
            double radioBits = point.sentBps() * share.slotS();
            List<Placement> own = new ArrayList<>();
            for (Placement planned : tasks(device)) {
                // The CPU's frame goes to the most urgent bits, and the others are for the radio.
                Placement placed = kept
                        ? planned
                        : planned.sending(Math.max(0, planned.request().bits() - cpuBits));
                double bits = Math.min(radioBits, placed.sentBits());
                own.add(placed);
                if (bits > 0) {
                    uploads.add(placed.sending(bits));
                }
                cpuBits -= placed.localBits();
                radioBits -= bits;
            }
            tasks.add(own);
            points.add(point);
        }
        uploads.sort(Comparator.comparingDouble(upload -> upload.request().dueS()));
        return new FrameSchedule(byDeadline.problem(), tasks, points, uploads);
    }

    /** The allocator would give spare air time to any link, even one that carries only slivers that no task needs. */
    private boolean worthSending(DeviceModel device) {
        OperatingPoint radioOnly = device.fastest(0);
        double localBps = fastest.get(device.index()).localBps();
        return tasks(device).stream()
                .anyMatch(placed ->
                        placed.sentBits() > 0 || !radioOnly.sendsSlivers(placed.request(), localBps, shared.frameS()));
    }

    /** The allocator takes a CPU to have the whole frame for any bit. That is not so for whole tasks, for one that is due sooner, or for a CPU that backs up its radio. */
    private boolean keepsCpu(DeviceModel device) {
        return shared.wholeTasks()
                || device.fearsOutage()
                || tasks(device).stream().anyMatch(placed -> placed.request().dueS() < shared.frameS() * (1 - 1e-6));
    }

    /** It is owed, of each task and those before it, what the later whole frames before that deadline could not take. */
    private Demand demand(DeviceModel device) {
        boolean radioOnly = keepsCpu(device);
        OperatingPoint point = fastest.get(device.index());
        double frameBits = shared.frameS() * (device.bps(point) - (radioOnly ? point.localBps() : 0));
        double laterBits = LATER_SHARE * frameBits;
        double bits = 0;
        double owedBits = 0;
        for (Placement placed : tasks(device)) {
            bits += radioOnly ? placed.sentBits() : placed.request().bits();
            double laterFrames = Math.floor(placed.request().dueS() / shared.frameS()) - 1;
            if (laterFrames <= 0) {
                owedBits = Math.min(bits, MOST_OWED_SHARE * frameBits);
            } else if (placed.request().hasDeadline()) {
                owedBits = Math.max(owedBits, Math.min(bits - laterFrames * laterBits, laterBits));
            }
        }
        return new Demand(device.device(), bits, SlotPlan.LEAST_HEADROOM)
                .limitedTo(device.spareJ(radioOnly ? cpuHz(device) : 0), true, !radioOnly)
                .owed(owedBits);
    }

    /** Whether it gives the cores no more work than a frame by deadline would. A part is one job, so it has only one core. */
    private boolean suitsServer(FrameSchedule work) {
        Cores cores = work.problem().cores();
        DoubleSummaryStatistics jobsS = work.uploads().stream()
                .mapToDouble(upload -> upload.request().device().serverS(upload.sentBits()))
                .summaryStatistics();
        return jobsS.getMax() <= shared.horizonS()
                && cores.totalS() + jobsS.getSum() <= shared.horizonS() * cores.count();
    }

    private double cpuHz(DeviceModel device) {
        return byDeadline.points().get(device.index()).cpuHz();
    }

    private List<Placement> tasks(DeviceModel device) {
        return byDeadline.tasks().get(device.index());
    }
}
