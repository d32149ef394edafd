package slewsim.internal.mobility;

import java.util.List;
import java.util.function.UnaryOperator;
import slewsim.internal.limit.ComputedList;

/** A user's id and its motion. */
public record Mover(String id, Route route) {
    /** The same users, with each route changed when it is asked for. */
    public static List<Mover> changed(List<Mover> movers, UnaryOperator<Route> change) {
        return ComputedList.mapped(movers, mover -> new Mover(mover.id, change.apply(mover.route)));
    }
}
