package slewsim.internal.solver.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Actuator;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.actuator.MountedArray;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.Link;
import slewsim.internal.solver.group.Column.Timed;
import slewsim.internal.solver.order.SlotOrder;

/**
 * Dynamic pointing for groups: each member gets an equal share of the mounts, which aim at it. Ideal motors are dealt out in
 * turn, and a search expects that of all. Real ones are then matched to the members with the least turning. One thread may use it.
 */
public final class SubarrayPointing extends GroupChannels {
    /** Squared turning times are matched as whole numbers of up to this size, so that ties are exact. */
    private static final double COST_STEPS = 1e6;

    /** Every mount aimed at one user, and by user the channels that have been asked for there. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Aimed(Orientation[] turned, @Nullable ChannelVector[] channels) {}

    private final MountedArray mounted;
    private final Actuator actuator;
    private final List<Vector3D> present;
    private final List<Link> links;
    private final @Nullable Aimed[] aimed;

    /** {@code present} is where the mounts set off from. */
    public SubarrayPointing(MountedArray mounted, Actuator actuator, List<Vector3D> present, List<Link> links) {
        this.mounted = mounted;
        this.actuator = actuator;
        this.present = present;
        this.links = links;
        this.aimed = new Aimed[links.size()];
    }

    @Override
    ChannelVector[] of(int[] members) {
        ChannelVector[] own = new ChannelVector[members.length];
        ChannelVector[] byAim = new ChannelVector[Math.min(members.length, mounted.mounts())];
        for (int i = 0; i < own.length; i++) {
            for (int j = 0; j < byAim.length; j++) {
                byAim[j] = channel(members[i], members[j]);
            }
            own[i] = ChannelVector.interleaved(byAim);
        }
        return own;
    }

    @Override
    List<Timed> pointed(List<Timed> groups) {
        List<Timed> pointed = new ArrayList<>();
        List<Vector3D> before = present;
        for (Timed group : groups) {
            Column column = group.column();
            int[] served = dependsOnOrder() && column.size() > 1 ? matched(before, column.members()) : column.members();
            before = IntStream.range(0, mounted.mounts())
                    .mapToObj(k -> aim(served[k % served.length], k))
                    .toList();
            if (dependsOnOrder()) {
                Orientation[] turned = mounted.orientations(before);
                column = column.withChannels(IntStream.of(column.members())
                        .mapToObj(m -> links.get(m).vector(turned))
                        .toArray(ChannelVector[]::new));
            }
            pointed.add(new Timed(column.along(before), group.lengthS()));
        }
        return pointed;
    }

    /** A hop is taken to last until every member of the next group has been reached from the nearest boresight. */
    @Override
    List<Timed> ordered(List<Timed> groups) {
        if (!dependsOnOrder()) {
            return groups;
        }
        List<List<Vector3D>> aims = groups.stream()
                .map(group -> IntStream.of(group.column().members())
                        .mapToObj(m -> aim(m, mounted.mounts() / 2))
                        .toList())
                .toList();
        Function<List<Vector3D>, double[]> hopsS =
                from -> aims.stream().mapToDouble(to -> hopS(from, to)).toArray();
        List<Integer> order = SlotOrder.shortest(
                hopsS.apply(present), aims.stream().map(hopsS).toArray(double[][]::new));
        return order.stream().map(groups::get).toList();
    }

    @Override
    boolean dependsOnOrder() {
        return actuator.drive() != Drive.IDEAL;
    }

    private double hopS(List<Vector3D> from, List<Vector3D> to) {
        double longestS = 0;
        for (Vector3D aim : to) {
            Vector3D nearest = from.get(0);
            for (Vector3D boresight : from) {
                nearest = boresight.distanceSq(aim) < nearest.distanceSq(aim) ? boresight : nearest;
            }
            longestS = Math.max(longestS, actuator.turnS(nearest, aim));
        }
        return longestS;
    }

    /** Gives each mount one of the members, in equal shares. The least sum of squared times spares the slowest mount most. */
    private int[] matched(List<Vector3D> from, int[] members) {
        int mounts = from.size();
        double[][] turnS = new double[mounts][members.length];
        double longestS = Double.MIN_NORMAL;
        for (int k = 0; k < mounts; k++) {
            for (int i = 0; i < Math.min(members.length, mounts); i++) {
                turnS[k][i] = actuator.turnS(from.get(k), aim(members[i], k));
                longestS = Math.max(longestS, turnS[k][i]);
            }
        }
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, 2 * mounts).forEach(graph::addVertex);
        for (int k = 0; k < mounts; k++) {
            for (int j = 0; j < mounts; j++) {
                double share = turnS[k][j % members.length] / longestS;
                graph.setEdgeWeight(graph.addEdge(k, mounts + j), Math.rint(COST_STEPS * share * share));
            }
        }
        int[] served = new int[mounts];
        for (DefaultWeightedEdge edge : new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(
                        graph, range(0, mounts), range(mounts, 2 * mounts))
                .getMatching()) {
            served[graph.getEdgeSource(edge)] = members[(graph.getEdgeTarget(edge) - mounts) % members.length];
        }
        return served;
    }

    private static Set<Integer> range(int from, int to) {
        return new TreeSet<>(IntStream.range(from, to).boxed().toList());
    }

    private Vector3D aim(int user, int mount) {
        return actuator.reachable(links.get(user).aim().get(mount));
    }

    private ChannelVector channel(int user, int aimedAt) {
        Aimed at = aimed[aimedAt];
        if (at == null) {
            at = new Aimed(mounted.orientations(links.get(aimedAt).aim()), new ChannelVector[links.size()]);
            aimed[aimedAt] = at;
        }
        ChannelVector channel = at.channels()[user];
        if (channel == null) {
            channel = links.get(user).vector(at.turned());
            at.channels()[user] = channel;
        }
        return channel;
    }
}
