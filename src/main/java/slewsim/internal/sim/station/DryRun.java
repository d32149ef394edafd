package slewsim.internal.sim.station;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Track;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.Assignment;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.observe.ObservedUser;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.event.EventQueue.Phase;
import slewsim.internal.sim.network.NetworkSpec;
import slewsim.internal.sim.network.StationReceiver;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.record.UserRecord;
import slewsim.internal.sim.user.ActiveUser;
import slewsim.internal.sim.user.TaskTracker;
import slewsim.internal.workload.TaskState;
import slewsim.internal.workload.server.ServerQueue.Job;
import slewsim.internal.workload.server.ServerSpec;
import slewsim.internal.workload.server.ServerState;
import slewsim.internal.workload.server.ServerState.JobState;
import slewsim.policy.Plan;

/**
 * Predicts a plan by delivering it: the same {@link Frame} runs on a private event queue, for copies of the users who stand
 * where they are seen, and keep the channels that they are seen to have.
 */
record DryRun(NetworkSpec network) implements FrameObservation.Predictor {

    /** Beyond any link, in bit/s/Hz. It bounds how much of a long queue needs copying. */
    private static final double MOST_EFFICIENCY = 64;

    @Override
    public double[] bits(FrameObservation seen, Plan plan) {
        StationHardware hardware = seen.hardware();
        long startNanos = Nanos.nearest(seen.timeS());
        long endNanos = startNanos + hardware.frameNanos();
        EventQueue events = new EventQueue((nanos, wakeUp) -> {});
        events.at(startNanos, Phase.FRAME_START, () -> {});
        events.catchUp(startNanos);

        MotorControl antennas = new MotorControl(seen.station(), hardware, seen.motors(), events, Listener.NOBODY);
        List<Frame> running = new ArrayList<>(1);
        Station.Parts parts = new Station.Parts(
                seen.station(),
                hardware,
                StationReceiver.alone(hardware, network, antennas.motors()),
                events,
                antennas,
                server(seen.serverState(), events, () -> running.forEach(Frame::settleOnAir)),
                Listener.NOBODY);
        Map<String, Assignment> assignments = Assignment.of(seen, plan);
        TaskTracker tasks = new TaskTracker(events, Listener.NOBODY);
        List<Frame.Participant> users = new ArrayList<>();
        for (ObservedUser user : seen.observedUsers()) {
            double mostBits = assignments.containsKey(user.id())
                    ? Double.POSITIVE_INFINITY
                    : user.device().localBits(plan.cpuHz(user.id()), seen.frameS())
                            + MOST_EFFICIENCY * hardware.radio().bandwidthHz() * seen.frameS();
            users.add(copy(seen, user, tasks, mostBits));
        }

        antennas.replace(plan.commands());
        Frame frame = new Frame(parts, seen, users, plan, assignments);
        running.add(frame);
        frame.schedule();
        events.at(endNanos, Phase.FRAME_END, events::close);
        events.catchUp(endNanos);
        return frame.closeUsers(seen.station()).stream()
                .mapToDouble(UserRecord::bits)
                .toArray();
    }

    private static Frame.Participant copy(
            FrameObservation seen, ObservedUser user, TaskTracker tasks, double mostBits) {
        ReceiveArray receiveArray = seen.hardware().receiveArray();
        Track standing = new Track(Leg.standing(0, receiveArray.array().pose().toWorld(user.positionM())));
        ActiveUser copy = ActiveUser.standIn(user, standing, tasks, seen.objectiveSpec());
        double bits = 0;
        for (TaskState task : user.waiting()) {
            if (bits > mostBits) {
                break;
            }
            if (task.dueS() > seen.timeS()) {
                tasks.resume(task, copy);
            }
            bits += task.dueS() > seen.timeS() + seen.frameS() ? task.waitingBits() : 0;
        }
        return new Frame.Participant(copy, new Transmission(standing, user.link(), null));
    }

    /** A server changes what devices deliver only by refusing their tasks. */
    private static EdgeServer server(ServerState state, EventQueue events, Runnable collectArrivals) {
        if (state.spec().admission() == ServerSpec.Admission.ALL) {
            return new EdgeServer(events, ServerSpec.INSTANT, collectArrivals);
        }
        EdgeServer server = new EdgeServer(events, state.spec(), collectArrivals);
        for (JobState job : state.jobs()) {
            server.submit(new Job(job.cycles(), 1, job.dueS(), doneS -> {}), state.timeS());
        }
        return server;
    }
}
