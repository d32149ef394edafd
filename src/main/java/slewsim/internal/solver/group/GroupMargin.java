package slewsim.internal.solver.group;

import org.hipparchus.util.FastMath;

/**
 * How far a planner distrusts the SINRs that it works out for a group.
 *
 * <p>A planned rate carries nothing below its SINR, which rests on phases and so drifts far faster than an SNR. A margin on the
 * noise is no help against the other members. Groups therefore have a margin of their own, which the station learns from their
 * outages, as outer-loop link adaptation does. Where it must be large, the scheduler finds that TDMA carries more.
 *
 * @param blind whether the phases of the channels may be wrong
 * @param marginDb how much less than its SINR each of several members is planned for
 */
public record GroupMargin(boolean blind, double marginDb) {
    /** For true channels, and rates that adapt. */
    public static final GroupMargin NONE = new GroupMargin(false, 0);

    /** The margin of planned rates before any group has run. */
    public static final double FIRST_MARGIN_DB = 2;

    /** The margin settles where groups spend this share of their time in outage. */
    private static final double OUTAGE = 0.05;

    /** The margin moves by factors, since a still link needs next to none and a fading one many dB. This is their pace. */
    private static final double PACE = 2;

    private static final double LEAST_DB = 0.01;
    private static final double MOST_DB = 30;

    /** After a frame whose groups spent a share of their time in outage. */
    public GroupMargin after(double outageShare) {
        double wantedDb = marginDb * FastMath.exp(PACE * (outageShare - OUTAGE));
        return new GroupMargin(blind, Math.max(LEAST_DB, Math.min(MOST_DB, wantedDb)));
    }

    /** After a frame without groups. A large margin falls back towards the first one, so they get another chance. */
    public GroupMargin untried() {
        return marginDb > FIRST_MARGIN_DB ? after(0) : this;
    }
}
