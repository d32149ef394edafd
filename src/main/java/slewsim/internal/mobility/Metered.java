package slewsim.internal.mobility;

import java.util.List;
import java.util.function.DoubleConsumer;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.limit.ComputedList;

/** Routes that tell how far their reader has come. A generated route has as many legs as its time asks for. */
public final class Metered {
    private Metered() {}

    /**
     * For a reader that takes one user after another, each from {@code startS} to {@code endS}.
     *
     * @param progress is told the share of the whole that has been read, from 0 to 1
     */
    public static List<Mover> movers(List<Mover> movers, double startS, double endS, DoubleConsumer progress) {
        return new ComputedList<>(movers.size(), index -> {
            Mover mover = movers.get(index);
            return new Mover(mover.id(), mover.route().mapped(leg -> {
                Cancellation.check();
                double share = leg.startS() > startS ? Math.min(1, (leg.startS() - startS) / (endS - startS)) : 0;
                progress.accept((index + share) / movers.size());
                return leg;
            }));
        });
    }
}
