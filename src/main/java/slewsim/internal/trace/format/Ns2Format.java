package slewsim.internal.trace.format;

import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.io.Line;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.model.InputException;

/** ns-2 movement files. Their commands are gathered, and then carried out in time order, node by node. */
final class Ns2Format {
    private static final Pattern HINT = Pattern.compile("\\$node_?\\(");
    private static final Pattern MOVEMENT = Pattern.compile("setdest|\\bset\\s++[XYZ]_");
    private static final Pattern COMMAND = Pattern.compile("(?:\\$\\w++\\s++at\\s++(?<time>\\S++)\\s++[\"{]\\s*+)?"
            + "\\\\?\\$(?<array>\\w++)\\((?<node>[^()\\s]++)\\)\\s++(?:set\\s++(?<axis>[XYZ])_|setdest)\\s++(?<values>[^\"};#]++)"
            + "(?<close>[\"}])?[\\s;]*+(?:#.*+)?");

    private final RawTrace into;
    private final Map<String, Ns2Node> nodes = new LinkedHashMap<>();

    private Ns2Format(RawTrace into) {
        this.into = into;
    }

    static boolean recognises(String head) {
        return HINT.matcher(head).find();
    }

    static void read(TraceFile source, RawTrace into) throws IOException {
        Ns2Format reader = new Ns2Format(into);
        Line.forEach(source, reader::line);
        for (Iterator<Ns2Node> rest = reader.nodes.values().iterator(); rest.hasNext(); rest.remove()) {
            rest.next().replay(into);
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
        if (axis != null && values.length == 1) {
            into.check(timeS, new Vector3D(values[0], 0, 0), line.place());
            if (time == null) {
                node.startAt(axis.charAt(0) - 'X', values[0]);
            } else {
                node.jump(timeS, axis.charAt(0) - 'X', values[0]);
            }
        } else if (axis == null && (values.length == 3 || values.length == 4) && values[values.length - 1] >= 0) {
            Vector3D toM = new Vector3D(values[0], values[1], values.length == 4 ? values[2] : Double.NaN);
            into.check(timeS, toM, line.place());
            node.setOff(timeS, toM, values[values.length - 1]);
        } else {
            throw malformed(line);
        }
    }

    /** Scripts may keep base stations in an array of their own, whose numbers start again. */
    private static String prefix(String array) {
        String name = array.endsWith("_") ? array.substring(0, array.length() - 1) : array;
        return name.equals("node") ? "" : name + ":";
    }

    private void passOver(Line line) {
        if (MOVEMENT.matcher(line.text()).find()) {
            throw malformed(line);
        }
        if (!line.text().contains("god_")) {
            into.count("lines that move no node were passed over", line.place());
        }
    }

    private static InputException malformed(Line line) {
        return line.place()
                .error("expected $node_(N) set X_ METRES, or $ns_ at TIME \"$node_(N) setdest X Y SPEED\" with a speed"
                        + " of 0 or more, found " + Spelling.quote(line.text()));
    }
}
