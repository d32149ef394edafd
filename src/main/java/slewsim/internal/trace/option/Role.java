package slewsim.internal.trace.option;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import slewsim.internal.input.Spelling;

/** What a column of a table can mean, and the names that people give to such a column. */
public enum Role {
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
    /** A whole position in one cell. */
    POSITION("position|pos|location|point|geometry|geom|thegeom|wkt|coords?|coordinates|xyz?"
            + "|lat(?:itude)?(?:lon|lng|long|longitude)|(?:lon|lng|long|longitude)lat(?:itude)?"),
    /** Of a task. */
    SIZE(
            "(?:task|input|data)?(?:size)?(?:k|m|kilo|mega)?(?:bit|byte)s",
            "(?:task|input|data)?size(?:in)?(?:[kmg]i?b|[km]?bit|[km]?byte)?"),
    DEADLINE("(?:relative|task)?deadline|ddl|max(?:imum)?(?:delay|latency)");

    /** One group for each tier of names. */
    private final Pattern names;

    /** Takes patterns for the role's names, the most telling first. */
    Role(String... tiers) {
        names = Pattern.compile("(" + String.join(")|(", tiers) + ")");
    }

    /** How telling a name in lower case is, from 1 for the most; infinite if it is none of this role's. */
    public double tier(String name) {
        Matcher match = names.matcher(name);
        return IntStream.rangeClosed(1, match.matches() ? match.groupCount() : 0)
                .filter(tier -> match.group(tier) != null)
                .asDoubleStream()
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The option that names this role's column. */
    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
