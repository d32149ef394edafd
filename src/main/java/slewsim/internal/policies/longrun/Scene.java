package slewsim.internal.policies.longrun;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.policy.User;

/**
 * The users as they are expected at one time, with what each antenna is planned to give them. It values one antenna's
 * boresights while the others keep their plans. A worth is a share of the objective.
 */
final class Scene {
    /** A gain below this share of what a user has from other antennas changes nothing worth a logarithm. */
    private static final double FAINT = 0.01;

    private final List<User> users;
    private final double[][] fading;
    private final RateModel model;
    private final double[][] byAntenna;
    private final double[] totals;

    /** The objective if each user had an equal part of the antennas, aimed at it. */
    private final double scale;

    /** The antenna that is taken out, and the users' terms and shares without it. */
    private int absent;

    private final double[] terms;
    private final double[] shares;
    private double sumOfTerms;
    private double sumOfShares;
    private double valueWithout;

    /**
     * A scene in which no antenna gives anything yet.
     *
     * @param users with their mean fading
     * @param fading by user and antenna, what a mean gain is multiplied by
     * @param fairGains each user's γ with an equal part of the antennas
     */
    Scene(List<User> users, double[][] fading, double[] fairGains, RateModel model, int antennas) {
        this.users = users;
        this.fading = fading;
        this.model = model;
        this.byAntenna = new double[antennas][users.size()];
        this.totals = new double[users.size()];
        this.terms = new double[users.size()];
        this.shares = new double[users.size()];
        this.scale = Math.abs(valueOf(fairGains)) + Double.MIN_NORMAL;
    }

    List<User> users() {
        return users;
    }

    /** What an antenna along a boresight adds to each user's mean γ. */
    double[] gains(int antenna, Vector3D boresight) {
        double[] gains = new double[totals.length];
        for (int m = 0; m < gains.length; m++) {
            gains[m] = users.get(m).snrPerWatt(antenna, boresight);
        }
        return gains;
    }

    /** An antenna gives these mean gains for a share of the time. */
    void add(int antenna, double[] gains, double share) {
        for (int m = 0; m < gains.length; m++) {
            double gain = share * gains[m] * fading[m][antenna];
            byAntenna[antenna][m] += gain;
            totals[m] += gain;
        }
    }

    /** No antenna gives anything any more. */
    void clear() {
        Arrays.fill(totals, 0);
        for (double[] gains : byAntenna) {
            Arrays.fill(gains, 0);
        }
    }

    /** Takes out all that an antenna gives, so that {@link #worth} values its boresights. */
    void takeOut(int antenna) {
        absent = antenna;
        for (int m = 0; m < totals.length; m++) {
            totals[m] = Math.max(0, totals[m] - byAntenna[antenna][m]);
            byAntenna[antenna][m] = 0;
        }
        valueWithout = valueOf(totals);
    }

    /** What the antenna that was taken out would add with these mean gains. */
    double worth(double[] gains) {
        double newTerms = sumOfTerms;
        double newShares = sumOfShares;
        for (int m = 0; m < gains.length; m++) {
            double gain = gains[m] * fading[m][absent];
            if (gain > FAINT * totals[m]) {
                newTerms += model.term(m, totals[m] + gain) - terms[m];
                newShares += model.airShare(m, totals[m] + gain) - shares[m];
            }
        }
        return (model.value(newTerms, newShares) - valueWithout) / scale;
    }

    /** The objective with these mean gains, by antenna, whatever is planned. An antenna that gives nothing has none. */
    double valueWith(double[][] gains) {
        double[] sums = new double[totals.length];
        for (int k = 0; k < gains.length; k++) {
            for (int m = 0; m < gains[k].length; m++) {
                sums[m] += gains[k][m] * fading[m][k];
            }
        }
        return valueOf(sums) / scale;
    }

    /** The objective as planned. */
    double value() {
        return valueOf(totals) / scale;
    }

    /** It keeps the terms and the shares. */
    private double valueOf(double[] snrPerWatt) {
        sumOfTerms = 0;
        sumOfShares = 0;
        for (int m = 0; m < totals.length; m++) {
            terms[m] = model.term(m, snrPerWatt[m]);
            shares[m] = model.airShare(m, snrPerWatt[m]);
            sumOfTerms += terms[m];
            sumOfShares += shares[m];
        }
        return model.value(sumOfTerms, sumOfShares);
    }
}
