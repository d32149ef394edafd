package slewsim.internal.trace.sample;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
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
import slewsim.internal.trace.option.TraceOptions;
import slewsim.model.InputException;

/** What a format's reader has found so far: samples as the file gives them, and remarks for the user. */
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

    /** Something that happened on many lines, and is worth one warning. */
    private static final class Tally {
        private final Place first;
        private long count;

        Tally(Place first) {
            this.first = first;
        }
    }

    private static final double SAMPLE_BYTES = 4 * Double.BYTES;

    private final Place place;
    private final FileMemory memory;
    private final TraceOptions options;
    private final Map<String, Samples> users = new LinkedHashMap<>();
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final Map<String, String> facts = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private long samples;
    private String offEarthAdvice = "if they are metres, set trace.geo to false";

    public RawTrace(TraceFile source, TraceOptions options, Heap heap) {
        this.place = source.place();
        this.memory = new FileMemory(source, heap, SAMPLE_BYTES);
        this.options = options;
    }

    public Place place() {
        return place;
    }

    public TraceOptions options() {
        return options;
    }

    /** The users by id, which the caller may change. */
    public Map<String, Samples> users() {
        return users;
    }

    /** The samples of the user called {@code id}, who is new if the id is. */
    public Samples user(String id, Place at) {
        Samples user = users.get(id);
        if (user == null && !Normalizer.isNormalized(id, Normalizer.Form.NFC)) {
            return user(Normalizer.normalize(id, Normalizer.Form.NFC), at);
        }
        if (user == null) {
            if (id.isBlank() || id.length() > Limits.ID_CHARS || id.chars().anyMatch(Character::isISOControl)) {
                throw at.error("expected an id of 1 to " + Limits.ID_CHARS + " characters on one line, found "
                        + Spelling.quote(id));
            }
            if (id.indexOf(Encoding.UNDECODABLE) >= 0) {
                throw at.error(
                        "the id " + Spelling.quote(id)
                                + " has bytes that spell no letter; set trace.encoding to the one that the file is saved in, or repair the id");
            }
            if (users.size() == Limits.USERS) {
                throw at.error("more than the limit of " + Limits.USERS + " users");
            }
            user = new Samples();
            users.put(id, user);
        }
        return user;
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
        user.add(timeS + 0.0, position.getX(), position.getY(), position.getZ());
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
        if (!Range.COORDINATE.contains(position.getX())
                || !Range.COORDINATE.contains(position.getY())
                || !(Double.isNaN(position.getZ()) || Range.COORDINATE.contains(position.getZ()))) {
            throw at.error("expected each coordinate to be " + Range.COORDINATE);
        }
    }

    /** Replaces the advice for a position that is off the Earth, for a format with options of its own. */
    public void adviseOffEarth(String advice) {
        offEarthAdvice = advice;
    }

    public void mark(Trait trait) {
        traits.add(trait);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Notes how the file was read. */
    public void fact(String label, String text) {
        facts.put(label, text);
    }

    /** Notes the encoding that the file was read in, unless it is the usual one. */
    public void encoding(String name) {
        if (!name.equalsIgnoreCase("UTF-8")) {
            fact("encoding", name);
        }
    }

    public void warn(String message) {
        warnings.add(place.bare() + ": " + message);
    }

    /** Counts one more line of a kind; {@code kind} is a plural, such as "rows without a position were passed over". */
    public void count(String kind, Place at) {
        tallies.computeIfAbsent(kind, key -> new Tally(at)).count++;
    }

    public Map<String, String> facts() {
        return Collections.unmodifiableMap(facts);
    }

    public List<String> warnings() {
        Stream<String> counted = tallies.entrySet().stream()
                .map(kind -> kind.getValue().first.bare() + ": " + kind.getKey() + " (" + kind.getValue().count
                        + ", the first on this line)");
        return Stream.concat(counted, warnings.stream())
                .map(options.content()::reworded)
                .toList();
    }

    /** Runs a reader of tasks or sites, whose errors then name the options where those are written. */
    public <T> T rewording(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException e) {
            throw new InputException(options.content().reworded(String.valueOf(e.getMessage())), e);
        }
    }
}
