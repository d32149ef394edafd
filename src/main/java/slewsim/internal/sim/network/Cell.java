package slewsim.internal.sim.network;

import slewsim.internal.radio.link.LinkBudget;
import slewsim.internal.sim.channel.Site;
import slewsim.internal.sim.user.ActiveUser;

/** A station, as association sees it. */
public interface Cell {
    String id();

    Site site();

    LinkBudget budget();

    /** A user's SNR per watt now, with its shadowing, as a mean over the fading. */
    double meanSnrPerWatt(ActiveUser user, AssociationSpec.Measure measure);
}
