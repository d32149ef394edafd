package slewsim.internal.sim.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.sim.channel.Site;
import slewsim.internal.sim.network.NetworkSpec.AssociationSpec;
import slewsim.internal.sim.record.Handover;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.user.ActiveUser;

/** Decides at each frame's start which station serves each user, by 3GPP's event A3. */
public final class Association {
    /** A handover that undoes the user's previous one within this time is a ping-pong. */
    private static final long PING_PONG_NANOS = 1_000_000_000;

    /** A station, as association sees it. */
    public interface Cell {
        String id();

        Site site();

        ReceiveArray receiveArray();

        /** A user's SNR per watt now, with its shadowing, as a mean over the fading. */
        double meanSnrPerWatt(ActiveUser user, AssociationSpec.Measure measure);
    }

    /**
     * One station's users in a frame, in the world's order.
     *
     * @param interrupted those who have been handed over to it, and are not served yet
     */
    public record Users(List<ActiveUser> served, List<ActiveUser> interrupted) {}

    /** Where a user belongs. */
    private static final class Attachment {
        private int cell;
        private int previous = -1;
        private long handedOverNanos;

        /** Since when each other cell has beaten its own. */
        private Map<Integer, Long> leadingSinceNanos = Map.of();

        Attachment(int cell) {
            this.cell = cell;
        }
    }

    private final List<? extends Cell> cells;
    private final List<String> ids;
    private final CellSearch search;
    private final double hysteresis;
    private final long triggerNanos;
    private final long interruptionNanos;
    private final Listener listener;
    private final IdentityHashMap<ActiveUser, Attachment> attachments = new IdentityHashMap<>();

    public Association(List<? extends Cell> cells, AssociationSpec spec, Listener listener) {
        this.cells = cells;
        this.ids = cells.stream().map(Cell::id).toList();
        this.search = new CellSearch(cells, spec.measure());
        this.hysteresis = Decibels.toLinear(spec.hysteresisDb());
        this.triggerNanos = Nanos.nearest(spec.timeToTriggerS());
        this.interruptionNanos = Nanos.nearest(spec.interruptionS());
        this.listener = listener;
    }

    /** Each cell's users in the frame that starts now. */
    public List<Users> decide(long frame, long nowNanos, Collection<ActiveUser> present) {
        double nowS = Nanos.toSeconds(nowNanos);
        List<Users> byCell = new ArrayList<>();
        for (Cell cell : cells) {
            cell.site().startFrame(nowS);
            byCell.add(new Users(new ArrayList<>(), new ArrayList<>()));
        }
        if (cells.size() == 1) {
            return List.of(new Users(List.copyOf(present), List.of()));
        }
        for (ActiveUser user : present) {
            Optional<String> pinned = user.spec().station();
            Attachment attachment = attachments.get(user);
            if (attachment == null) {
                attachment = new Attachment(pinned.map(ids::indexOf)
                        .orElseGet(() -> search.best(user, nowS).cell()));
                attachments.put(user, attachment);
            } else if (pinned.isEmpty()) {
                review(user, attachment, frame, nowNanos);
            }
            Users users = byCell.get(attachment.cell);
            boolean waits = attachment.previous >= 0 && nowNanos - attachment.handedOverNanos < interruptionNanos;
            (waits ? users.interrupted() : users.served()).add(user);
        }
        return byCell;
    }

    /** A user has left the world. */
    public void forget(ActiveUser user) {
        attachments.remove(user);
    }

    private void review(ActiveUser user, Attachment attachment, long frame, long nowNanos) {
        double nowS = Nanos.toSeconds(nowNanos);
        CellSearch.Measured own = search.measure(attachment.cell, user);
        Map<Integer, Long> leading = new HashMap<>();
        List<CellSearch.Measured> triggered = new ArrayList<>();
        for (CellSearch.Measured rival : search.above(user, nowS, own.cell(), hysteresis * own.snrPerWatt())) {
            long sinceNanos = attachment.leadingSinceNanos.getOrDefault(rival.cell(), nowNanos);
            leading.put(rival.cell(), sinceNanos);
            if (nowNanos - sinceNanos >= triggerNanos) {
                triggered.add(rival);
            }
        }
        attachment.leadingSinceNanos = triggered.isEmpty() ? leading : Map.of();
        if (!triggered.isEmpty()) {
            CellSearch.Measured target = search.best(triggered, user, nowS);
            listener.handedOver(new Handover(
                    frame,
                    nowS,
                    user.id(),
                    ids.get(own.cell()),
                    ids.get(target.cell()),
                    own.snrPerWatt(),
                    target.snrPerWatt(),
                    target.cell() == attachment.previous && nowNanos - attachment.handedOverNanos <= PING_PONG_NANOS));
            attachment.previous = own.cell();
            attachment.cell = target.cell();
            attachment.handedOverNanos = nowNanos;
        }
    }
}
