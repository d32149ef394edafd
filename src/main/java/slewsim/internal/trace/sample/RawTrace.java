package slewsim.internal.trace.sample;

import java.text.Normalizer;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Encoding;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Spelling;
import slewsim.internal.limit.Heap;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.io.FileMemory;
import slewsim.internal.trace.io.Limits;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.Origin;

/** What a format's reader has found so far: samples as the file gives them. */
public final class RawTrace {
    /** What a reader can say about the samples as a whole. */
    public enum Trait {
        /** x is a longitude and y a latitude. */
        GEOGRAPHIC,
        /** Times are dates, to be counted from the earliest. */
        DATED,
        /** Heights count from sea level. */
        ABOVE_SEA,
        /** slewsim wrote the file, so the users' order in it is deliberate. */
        CANONICAL,
        /** Times were worked out from a frame rate. */
        FRAMED,
        /** A user has a sample in every step in which it is present. */
        EVERY_STEP,
        /** Users who are there at the end stay, unless their last sample says that they leave. */
        OPEN_ENDED
    }

    private static final double SAMPLE_BYTES = 4 * Double.BYTES;

    private final FileMemory memory;
    private final Map<String, Samples> users = new LinkedHashMap<>();
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private long samples;
    private String offEarthAdvice = "if they are metres, set trace.geo to false";

    public RawTrace(TraceFile source, Heap heap) {
        memory = new FileMemory(source, heap, SAMPLE_BYTES);
    }

    /** The users by id, which the caller may change. */
    public Map<String, Samples> users() {
        return users;
    }

    public Stream<Vector3D> positions() {
        return users.values().stream().flatMap(Samples::positions);
    }

    /** The samples of the user called {@code id}, who is new if the id is. */
    public Samples user(String id, Place at) {
        Samples user = users.get(id);
        return user != null
                ? user
                : users.computeIfAbsent(Normalizer.normalize(id, Normalizer.Form.NFC), name -> newUser(name, at));
    }

    private Samples newUser(String id, Place at) {
        if (id.isBlank() || id.length() > Limits.ID_CHARS || id.chars().anyMatch(Character::isISOControl)) {
            throw at.expected("an id of 1 to " + Limits.ID_CHARS + " characters on one line", id);
        }
        if (id.indexOf(Encoding.UNDECODABLE) >= 0) {
            throw at.error("the id " + Spelling.quote(id) + " has bytes that spell no letter;"
                    + " set trace.encoding to the one that the file is saved in, or repair the id");
        }
        if (users.size() == Limits.USERS) {
            throw at.error("more than the limit of " + Limits.USERS + " users");
        }
        return new Samples();
    }

    /**
     * For ids that were gathered as "kind:id". Only a user whose id is taken by an earlier kind keeps that form.
     */
    public void dropKindsFromIds(List<String> kinds) {
        Map<String, Samples> gathered = new LinkedHashMap<>(users);
        users.clear();
        for (String kind : kinds) {
            gathered.forEach((key, user) -> {
                if (key.startsWith(kind + ":")) {
                    String id = key.substring(kind.length() + 1);
                    while (users.containsKey(id)) {
                        id = kind + ":" + id;
                    }
                    users.put(id, user);
                }
            });
        }
    }

    /** Adds a sample after checking its range. z is NaN if the file gives none. */
    public void add(Samples user, double timeS, Vector3D position, Place at) {
        check(timeS, position, at);
        user.add(timeS + 0.0, position);
    }

    /** Checks a sample's range, and counts it against the limit. */
    public void check(double timeS, Vector3D position, Place at) {
        if (++samples > Limits.SAMPLES) {
            throw at.error("more than the limit of " + Limits.SAMPLES + " samples");
        }
        memory.check(samples, users.size());
        if (!(Math.abs(timeS) <= Limits.TIME_S)) {
            throw at.error("the time " + Decimal.exact(timeS) + " s is beyond the limit of "
                    + Decimal.exact(Limits.TIME_S) + " s");
        }
        if (is(Trait.GEOGRAPHIC) && !Origin.isOnEarth(position.getX(), position.getY())) {
            throw at.error("latitude " + Decimal.exact(position.getY()) + " and longitude "
                    + Decimal.exact(position.getX()) + " are not degrees on Earth; " + offEarthAdvice);
        }
        Vector3D known = Double.isNaN(position.getZ()) ? new Vector3D(position.getX(), position.getY(), 0) : position;
        if (!Range.COORDINATE.contains(known.getNormInf())) {
            throw at.error("expected each coordinate to be " + Range.COORDINATE);
        }
    }

    /** Replaces the advice for a position that is off the Earth, for a format with options of its own. */
    public void adviseOffEarth(String advice) {
        offEarthAdvice = advice;
    }

    /** Says that the samples have a trait. */
    public void mark(Trait trait) {
        traits.add(trait);
    }

    public void markIf(boolean holds, Trait trait) {
        if (holds) {
            mark(trait);
        }
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
