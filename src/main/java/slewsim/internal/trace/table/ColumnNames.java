package slewsim.internal.trace.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import slewsim.internal.trace.option.TraceOptions.Role;

/** The names that people give to the column of each {@link Role}. */
enum ColumnNames {
    TIME(
            "(?:elapsed|sim|simulation|flight|fly)?time|t|ts|timestamp|stamp|timestep(?:time)?|elapsed|epoch|times",
            "datetime|datetimestamp|date|utc|when",
            "frame(?:id|no|nr|num|number|index|idx)?"),
    ID(
            "id|uid|(?:user|node|vehicle|veh|ped|pedestrian|person|agent|track|object|obj|device|drone|uav|ue|car|taxi"
                    + "|walker|entity|trajectory|traj)(?:id|no|nr|num|number|name)?|containerid",
            "mmsi|icao24|icao",
            "name|callsign"),
    X("x|east|easting|px|tx"),
    Y("y|north|northing|py|ty"),
    Z("z|up|pz|tz", "height|agl", "alt|altitude|elevation|elev|ele", "z?down"),
    LAT("lat|latitude"),
    LON("lon|lng|long|longitude"),
    ALT("height|agl|relalt|relativealt|relativealtitude", "alt|altitude|elevation|elev|ele|z"),
    POSITION(
            "position|pos|location|point|geometry|geom|thegeom|wkt|coords?|coordinates|xyz?|lat(?:itude)?(?:lon|lng|long|longitude)|(?:lon|lng|long|longitude)lat(?:itude)?"),
    SIZE(
            "(?:task|input|data)?(?:size)?(?:k|m|kilo|mega)?(?:bit|byte)s",
            "(?:task|input|data)?size(?:in)?(?:[kmg]i?b|[km]?bit|[km]?byte)?"),
    DEADLINE("(?:relative|task)?deadline|ddl|max(?:imum)?(?:delay|latency)");

    /** The rank of a name that is not this role's. */
    static final int NO_MATCH = Integer.MAX_VALUE;

    /** What ranks a name such as {@code vehicle_x} behind every plain one. */
    private static final int PREFIXED = 10;

    /** Words that show that a column such as {@code velocity_x} or {@code HOME.latitude} is about something else. */
    private static final Pattern OTHER_THING =
            Pattern.compile("v|a|q|d|vel|velocity|speed|acc|accel|acceleration|gyro|mag"
                    + "|angular|linear|orientation|quat|rot|rotation|home|target|goal|dest|destination|origin|start|end|max|min"
                    + "|err|error|std|sigma|delta|gimbal|rc|size|bbox|box|image|vps|limit");

    /** One group for each tier of names. */
    private final Pattern names;

    /** Takes patterns for the role's names, the most telling first. */
    ColumnNames(String... tiers) {
        names = Pattern.compile("(" + String.join(")|(", tiers) + ")");
    }

    /** How well a heading fits: the lower the better. */
    int rank(Heading heading) {
        if (this == ID || this == POSITION || this == SIZE) {
            return tier(heading.letters());
        }
        List<String> words = heading.words();
        if (words.isEmpty() || heading.isRate()) {
            return NO_MATCH;
        }
        int plain = tier(String.join("", words));
        if (plain != NO_MATCH
                || words.stream().anyMatch(word -> OTHER_THING.matcher(word).matches())) {
            return plain;
        }
        // A last word "down" says little by itself, as in "link_down".
        if (words.get(words.size() - 1).equals("down") && !words.contains("z") && !words.contains("local")) {
            return NO_MATCH;
        }
        int last = tier(words.get(words.size() - 1));
        return last == NO_MATCH ? NO_MATCH : PREFIXED + last;
    }

    private int tier(String name) {
        Matcher match = names.matcher(name);
        return IntStream.rangeClosed(1, match.matches() ? match.groupCount() : 0)
                .filter(tier -> match.group(tier) != null)
                .findFirst()
                .orElse(NO_MATCH);
    }

    static ColumnNames of(Role role) {
        return valueOf(role.name());
    }
}
