package slewsim.internal.solver.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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
import slewsim.internal.solver.order.SlotOrder;

/**
 * Dynamic pointing for groups: each member gets an equal share of the mounts, which aim at it. Ideal motors are dealt out in
 * turn, and a search expects that of all. Real ones are then matched to the members with the least turning. One thread may use it.
 */
public final class SubarrayPointing implements GroupChannels {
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
    public ChannelVector[] of(int[] members) {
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
    public boolean dependsOnOrder() {
        return actuator.drive() != Drive.IDEAL;
    }

    @Override
    public List<Pointed> during(List<int[]> groups) {
        List<Pointed> pointed = new ArrayList<>();
        List<Vector3D> before = present;
        for (int[] members : groups) {
            int[] dealt = new int[mounted.mounts()];
            Arrays.setAll(dealt, k -> members[k % members.length]);
            int[] served = dependsOnOrder() && members.length > 1 ? matched(before, dealt) : dealt;
            before = IntStream.range(0, dealt.length)
                    .mapToObj(k -> aim(served[k], k))
                    .toList();
            Orientation[] turned = dependsOnOrder() ? mounted.orientations(before) : null;
            pointed.add(new Pointed(
                    before,
                    turned == null
                            ? of(members)
                            : IntStream.of(members)
                                    .mapToObj(m -> links.get(m).vector(turned))
                                    .toArray(ChannelVector[]::new)));
        }
        return pointed;
    }

    /** A hop is taken to last until every member of the next group has been reached from the nearest boresight. */
    @Override
    public List<Integer> order(List<int[]> groups) {
        if (!dependsOnOrder()) {
            return GroupChannels.super.order(groups);
        }
        List<List<Vector3D>> aims = groups.stream()
                .map(members -> IntStream.of(members)
                        .mapToObj(m -> aim(m, mounted.mounts() / 2))
                        .toList())
                .toList();
        return SlotOrder.shortest(
                aims.stream().mapToDouble(to -> hopS(present, to)).toArray(),
                aims.stream()
                        .map(from ->
                                aims.stream().mapToDouble(to -> hopS(from, to)).toArray())
                        .toArray(double[][]::new));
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

    /** Gives each mount one of these users. The least sum of squared times spares the slowest mount most. */
    private int[] matched(List<Vector3D> from, int[] users) {
        int mounts = users.length;
        double[][] turnS = new double[mounts][mounts];
        double longestS = Double.MIN_NORMAL;
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, 2 * mounts).forEach(graph::addVertex);
        int distinct = (int) IntStream.of(users).distinct().count();
        for (int k = 0; k < mounts; k++) {
            for (int j = 0; j < mounts; j++) {
                turnS[k][j] = j < distinct ? actuator.turnS(from.get(k), aim(users[j], k)) : turnS[k][j - distinct];
                longestS = Math.max(longestS, turnS[k][j]);
            }
        }
        for (int k = 0; k < mounts; k++) {
            for (int j = 0; j < mounts; j++) {
                double share = turnS[k][j] / longestS;
                graph.setEdgeWeight(graph.addEdge(k, mounts + j), Math.rint(COST_STEPS * share * share));
            }
        }
        int[] served = new int[mounts];
        for (DefaultWeightedEdge edge : new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(
                        graph, range(0, mounts), range(mounts, 2 * mounts))
                .getMatching()) {
            served[graph.getEdgeSource(edge)] = users[graph.getEdgeTarget(edge) - mounts];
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
