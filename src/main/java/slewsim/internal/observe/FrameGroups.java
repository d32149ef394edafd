package slewsim.internal.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.Actuator;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.actuator.Motor;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.Link;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.solver.group.DealtAntennas;
import slewsim.internal.solver.group.GroupChannels;
import slewsim.internal.solver.group.GroupSinr;
import slewsim.internal.solver.group.JointPointing;
import slewsim.model.Allocation;
import slewsim.model.Schedule;
import slewsim.model.Share;
import slewsim.policy.GroupSolvers;
import slewsim.policy.User;

/** The solvers for groups, bound to an observation. */
record FrameGroups(FrameObservation seen) implements GroupSolvers {
    @Override
    public double[] sinrs(List<User> group, double[] powersW, List<Vector3D> boresights) {
        if (powersW.length != group.size()
                || !Arrays.stream(powersW).allMatch(powerW -> powerW >= 0 && Double.isFinite(powerW))) {
            throw new IllegalArgumentException(
                    "expected a finite power of 0 or more for each of " + group.size() + " users");
        }
        FrameObservation members = seen.withUsers(group);
        ChannelVector[] channels =
                new FrameGroups(members).held(boresights).channels().toArray(ChannelVector[]::new);
        double[] sinrs =
                new GroupSinr(seen.hardware().radio().combining(), 0, members.caution()).expected(channels, powersW);
        Arrays.setAll(sinrs, i -> powersW[i] * sinrs[i]);
        return sinrs;
    }

    @Override
    public Schedule schedule(List<Vector3D> boresights) {
        return schedule(boresights, seen.frameS());
    }

    @Override
    public Schedule schedule(List<Vector3D> boresights, double airS) {
        return Scheduler.of(seen).schedule(held(boresights), airS);
    }

    @Override
    public Schedule dynamicSchedule() {
        return dynamicSchedule(Scheduler.of(seen), seen.hardware().actuator());
    }

    Schedule dynamicSchedule(Scheduler scheduler, Actuator actuator) {
        List<Link> links = seen.each(ObservedUser::link);
        if (seen.hardware().streams() > 1 || actuator.drive() != Drive.IDEAL) {
            List<Vector3D> targets = seen.motors().stream().map(Motor::target).toList();
            return scheduler.schedule(
                    new DealtAntennas(seen.hardware().receiveArray().mounted(), actuator, targets, links),
                    seen.frameS());
        }
        // Every TDMA frame asks for this, and needs no channel's phases.
        double[] snrPerWatt = new double[links.size()];
        Arrays.setAll(snrPerWatt, m -> links.get(m).aimedSnrPerWatt());
        Allocation allocation = scheduler.allocate(snrPerWatt, seen.frameS());
        List<Schedule.Group> groups = new ArrayList<>();
        for (int m = 0; m < links.size(); m++) {
            Share share = allocation.shares().get(m);
            if (share.slotS() > 0) {
                Schedule.Member alone = new Schedule.Member(m, share.powerW(), snrPerWatt[m]);
                groups.add(new Schedule.Group(
                        share.slotS(), List.of(alone), links.get(m).aim()));
            }
        }
        return new Schedule(groups, allocation);
    }

    @Override
    public List<Vector3D> pointing(List<List<User>> instants, List<Vector3D> start, double lifeS, boolean fair) {
        requireBoresights(start);
        List<JointPointing.Instant> full = instants.stream()
                .map(seen::withUsers)
                .map(then -> new JointPointing.Instant(
                        then.groupProblem(seen.frameS())
                                .with(then.each(user -> new Demand(user.device(), Double.POSITIVE_INFINITY, 0))),
                        then.each(ObservedUser::link)))
                .toList();
        JointPointing search = new JointPointing(seen.hardware().receiveArray(), full, fair);
        return Double.isInfinite(lifeS)
                ? search.best(start)
                : search.improved(start, seen.hardware().actuator(), lifeS, false);
    }

    GroupChannels.Held held(List<Vector3D> boresights) {
        requireBoresights(boresights.stream()
                .map(one -> one.equals(Vector3D.ZERO) ? Vector3D.PLUS_K : one)
                .toList());
        return GroupChannels.Held.along(
                boresights, seen.hardware().receiveArray().mounted(), seen.each(ObservedUser::link));
    }

    private void requireBoresights(List<Vector3D> boresights) {
        ObservedUser.requireBoresights(boresights, seen.hardware().mounts());
    }
}
