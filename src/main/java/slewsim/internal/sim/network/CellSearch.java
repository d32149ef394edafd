package slewsim.internal.sim.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.sim.channel.Site;
import slewsim.internal.sim.network.Association.Cell;
import slewsim.internal.sim.network.NetworkSpec.AssociationSpec;
import slewsim.internal.sim.user.ActiveUser;

/**
 * Finds the cells that hear a user best, without measuring them all. It goes through the sites from the nearest on, and
 * skips each cell that would lose even with every antenna at its peak gain.
 */
final class CellSearch {
    /** So many of the nearest sites are always looked at. */
    private static final int NEAREST = 8;

    /** Beyond those, the search ends at a site that would lose even with this many deviations of shadow in its favour. */
    private static final double DEVIATIONS = 4;

    /** Sectors of one site that differ by less than this factor, 0.01 dB, tie. Turrets on one mast always do. */
    private static final double TIE = 1.0023;

    /** From this many radii of its array on, no antenna has more than {@link #NEARER} times the gain of the centre's path. */
    private static final double FAR_IN_RADII = 50;

    private static final double NEARER = 1.25;

    /** A cell, by its number, with a user's mean SNR per watt there. */
    record Measured(int cell, double snrPerWatt) {}

    /** A site with the numbers of its cells, the most that any of them makes of a gain, and the largest one's radius. */
    private record Mast(Site site, List<Integer> cells, double peakSnrPerWatt, double radiusM) {}

    private final List<? extends Cell> cells;
    private final AssociationSpec.Measure measure;
    private final List<Mast> masts = new ArrayList<>();

    CellSearch(List<? extends Cell> cells, AssociationSpec.Measure measure) {
        this.cells = cells;
        this.measure = measure;
        Map<Site, List<Integer>> bySite = new LinkedHashMap<>();
        for (int c = 0; c < cells.size(); c++) {
            bySite.computeIfAbsent(cells.get(c).site(), first -> new ArrayList<>())
                    .add(c);
        }
        bySite.forEach((site, own) -> masts.add(
                new Mast(site, own, most(own, ReceiveArray::peakSnrPerWatt), most(own, ReceiveArray::radiusM))));
    }

    Measured measure(int cell, ActiveUser user) {
        return new Measured(cell, cells.get(cell).meanSnrPerWatt(user, measure));
    }

    /** The best cell; the nearest, if none hears the user at all. */
    Measured best(ActiveUser user, double timeS) {
        return best(search(user, timeS, -1, -1, true), user, timeS);
    }

    /** The cells, other than the user's own, in which it has more than this. */
    List<Measured> above(ActiveUser user, double timeS, int own, double snrPerWatt) {
        return search(user, timeS, own, snrPerWatt, false);
    }

    /** The best of some cells. Of sectors that tie, it is the one that faces the user most. */
    Measured best(List<Measured> found, ActiveUser user, double timeS) {
        Measured top = Collections.max(found, Comparator.comparingDouble(Measured::snrPerWatt));
        Vector3D userM = user.track().positionAt(timeS);
        return found.stream()
                .filter(rival -> rival.snrPerWatt() * TIE >= top.snrPerWatt()
                        && cells.get(rival.cell())
                                .site()
                                .equals(cells.get(top.cell()).site()))
                .max(Comparator.comparingDouble(rival -> cells.get(rival.cell())
                        .receiveArray()
                        .array()
                        .pose()
                        .toArray(userM)
                        .getZ()))
                .orElseThrow();
    }

    /** With {@code rising}, cells that are clearly worse than one found earlier may be left out. */
    private List<Measured> search(ActiveUser user, double timeS, int skipped, double least, boolean rising) {
        double fading = 1;
        for (double pinned : user.spec().pinnedFading()) {
            fading = Math.max(fading, pinned);
        }
        List<Measured> found = new ArrayList<>();
        double bar = least;
        Vector3D userM = user.track().positionAt(timeS);
        long[] order = byDistance(userM);
        for (int i = 0; i < order.length; i++) {
            Mast mast = masts.get((int) order[i]);
            double peak = NEARER * fading * mast.peakSnrPerWatt();
            if (i >= NEAREST && peak * mast.site().gainAtBest(user, DEVIATIONS) < bar) {
                break;
            }
            boolean far = userM.distance(mast.site().positionM()) > FAR_IN_RADII * mast.radiusM();
            double ceiling = far ? peak * mast.site().largeScale(user).gain() : Double.POSITIVE_INFINITY;
            for (int cell : mast.cells()) {
                Measured rival = cell == skipped || ceiling <= bar ? null : measure(cell, user);
                if (rival != null && rival.snrPerWatt() > least) {
                    found.add(rival);
                    bar = rising ? Math.max(bar, rival.snrPerWatt()) : bar;
                }
            }
        }
        return found;
    }

    /** The masts' numbers, each in the low half of a key that sorts by distance. */
    private long[] byDistance(Vector3D userM) {
        long[] order = new long[masts.size()];
        Arrays.setAll(
                order,
                m -> (long) Float.floatToIntBits(
                                        (float) masts.get(m).site().positionM().distanceSq(userM))
                                << 32
                        | m);
        Arrays.sort(order);
        return order;
    }

    private double most(List<Integer> some, ToDoubleFunction<ReceiveArray> measured) {
        return some.stream()
                .map(c -> cells.get(c).receiveArray())
                .mapToDouble(measured)
                .max()
                .orElseThrow();
    }
}
