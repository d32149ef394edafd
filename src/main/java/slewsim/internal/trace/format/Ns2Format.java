package slewsim.internal.trace.format;

import static slewsim.internal.trace.option.TraceOption.DIMENSIONS;
import static slewsim.internal.trace.option.TraceOption.PRESENCE;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Place;
import slewsim.internal.trace.io.Line;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.sample.RawTrace;

/** ns-2 movement files. Their commands are gathered, and then carried out in time order, node by node. */
final class Ns2Format {
    private static final String FORMS =
            "$node_(N) set X_ METRES, or $ns_ at TIME \"$node_(N) setdest X Y SPEED\" with a speed of 0 or more";
    private static final Pattern HINT = Pattern.compile("\\$node_?\\(");
    private static final Pattern MOVEMENT = Pattern.compile("setdest|\\bset\\s++[XYZ]_");
    private static final Pattern COMMAND = Pattern.compile("(?:\\$\\w++\\s++at\\s++(?<time>\\S++)\\s++[\"{]\\s*+)?"
            + "\\\\?\\$(?<array>\\w++)\\((?<node>[^()\\s]++)\\)\\s++(?:set\\s++(?<axis>[XYZ])_|setdest)\\s++(?<values>[^\"};#]++)"
            + "(?<close>[\"}])?[\\s;]*+(?:#.*+)?");

    /** BonnMotion's DisasterArea model writes a status from 0 up to this after the speed. */
    private static final int LAST_STATUS = 2;

    private final TraceFile file;
    private final RawTrace into;
    private final Map<String, Ns2Node> nodes = new LinkedHashMap<>();

    /** The first setdest with four numbers. */
    private @Nullable Place firstOfFour;

    private boolean allMayEndInStatus = true;
    private boolean setsHeights;

    Ns2Format(TraceFile file, RawTrace into) {
        this.file = file;
        this.into = into;
    }

    static boolean recognises(String head) {
        return HINT.matcher(head).find();
    }

    void read() {
        Line.forEach(file, this::line);
        checkFourthNumbers();
        checkPresence();
        for (Iterator<Ns2Node> rest = nodes.values().iterator(); rest.hasNext(); rest.remove()) {
            rest.next().replay(file);
        }
    }

    private void line(Line line) {
        Matcher command = COMMAND.matcher(line.text());
        if (!command.matches() || (command.group("time") == null) != (command.group("close") == null)) {
            passOver(line);
            return;
        }
        Ns2Node node = nodes.computeIfAbsent(
                prefix(command.group("array")) + command.group("node"),
                id -> new Ns2Node(into.user(id, line.place()), line.place()));
        double[] values = new Line(command.group("values"), line.place()).numbers();
        String time = command.group("time");
        double timeS = time == null ? 0 : line.number(time);
        if (timeS < 0) {
            throw line.place().error("the time cannot be negative");
        }
        String axis = command.group("axis");
        if (axis == null && values.length == 4) {
            values = withoutStatus(values, line.place());
        }
        if (axis != null && values.length == 1) {
            setsHeights |= axis.equals("Z");
            into.check(timeS, new Vector3D(values[0], 0, 0), line.place());
            node.put(time == null ? null : timeS, axis.charAt(0) - 'X', values[0]);
        } else if (axis == null && (values.length == 3 || values.length == 4) && values[values.length - 1] >= 0) {
            Vector3D toM = new Vector3D(values[0], values[1], values.length == 4 ? values[2] : Double.NaN);
            into.check(timeS, toM, line.place());
            node.setOff(timeS, toM, values[values.length - 1]);
        } else {
            throw line.expected(FORMS);
        }
    }

    /** Four numbers are x, y, z and a speed, unless the user says that the file is flat. */
    private double[] withoutStatus(double[] values, Place place) {
        if (firstOfFour == null) {
            firstOfFour = place;
        }
        allMayEndInStatus &= values[2] >= 0 && values[3] % 1 == 0 && values[3] <= LAST_STATUS;
        return file.options().is(DIMENSIONS, 2L) ? Arrays.copyOf(values, 3) : values;
    }

    private void checkFourthNumbers() {
        if (firstOfFour == null || !allMayEndInStatus || file.options().has(DIMENSIONS)) {
            return;
        }
        String doubt =
                "each setdest with four numbers ends in 0, 1 or 2; set trace.dimensions to 2 if they are x y speed"
                        + " status, as from BonnMotion's DisasterArea model, or to 3 if they are x y z speed";
        if (!setsHeights) {
            throw firstOfFour.error(doubt);
        }
        file.warn("read in 3D, though " + doubt);
    }

    /** SUMO's export sends each vehicle to its own start when it enters, has a command in every step, and says nothing when it leaves. */
    private void checkPresence() {
        if (!file.options().has(PRESENCE)
                && setsHeights
                && nodes.values().stream().allMatch(node -> node.isFirstSentToItsStart() && node.hasEvenSteps())
                && nodes.values().stream().map(Ns2Node::listedS).distinct().count() > 1) {
            file.warn(
                    "this looks like SUMO's ns-2 export, in which vehicles stand on the road before they enter and after"
                            + " they leave; set trace.presence to listed, or read SUMO's FCD output, which is exact");
        }
    }

    /** Scripts may keep base stations in an array of their own, whose numbers start again. */
    private static String prefix(String array) {
        String name = array.endsWith("_") ? array.substring(0, array.length() - 1) : array;
        return name.equals("node") ? "" : name + ":";
    }

    private void passOver(Line line) {
        if (MOVEMENT.matcher(line.text()).find()) {
            throw line.expected(FORMS);
        }
        if (!line.text().contains("god_")) {
            file.count("lines that move no node were passed over", line.place());
        }
    }
}
