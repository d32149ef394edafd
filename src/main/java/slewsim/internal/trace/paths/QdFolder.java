package slewsim.internal.trace.paths;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.RotationOrder;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Directions;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.io.Line;
import slewsim.internal.trace.io.TraceFile;

/** A scenario folder of NIST's Q-D realization software, with its output as JSON or as text. Nodes are named by their numbers. */
public final class QdFolder {
    /** As Q-D has it. */
    private static final double LIGHT_M_S = 3e8;

    /** The quantities of a step, in the order of the text form. It ends with the two angles of arrival. */
    private static final List<String> QUANTITIES = List.of("Delay", "Gain", "Phase", "AODEL", "AODAZ");

    private static final Pattern READ = Pattern.compile(
            "Input/(paraCfgCurrent\\.txt|Node\\w+\\.dat)|Output/Ns3/QdFiles/(qdOutput\\.json|Tx\\d+Rx\\d+\\.txt)");

    /** The paths of one step, as a row for each of the {@link #QUANTITIES}. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Step(double[][] values, Place place) {}

    private record Pair(int station, int user) {}

    /** A node's one array. Its positions and rotations have a row for each step, or one for all. */
    private record Device(
            List<Vector3D> positionsM, List<Vector3D> rotationsRad, Vector3D offsetM, Vector3D mountingRad) {
        Vector3D arrayM(int step) {
            return atStep(positionsM, step)
                    .add(euler(atStep(rotationsRad, step)).applyTo(offsetM));
        }

        /** From the array's own frame, in which the files give its angles. */
        Rotation toWorld(int step) {
            return euler(atStep(rotationsRad, step)).applyTo(euler(mountingRad));
        }

        private static Rotation euler(Vector3D anglesRad) {
            double[] zxy = anglesRad.toArray();
            return new Rotation(RotationOrder.ZXY, RotationConvention.VECTOR_OPERATOR, zxy[0], zxy[1], zxy[2]);
        }

        private static Vector3D atStep(List<Vector3D> rows, int step) {
            return rows.get(Math.min(step, rows.size() - 1));
        }
    }

    private final PathFile file;
    private final Path input;
    private final Path output;
    private final Section parameters;
    private final double frequencyHz;
    private final List<Device> nodes = new ArrayList<>();
    private double shareAdded;

    private QdFolder(Path folder) {
        input = folder.resolve("Input");
        output = folder.resolve("Output/Ns3/QdFiles");
        TraceFile configuration = TraceFile.of(input.resolve("paraCfgCurrent.txt"));
        file = new PathFile(Place.of(folder), () -> shareAdded);
        Map<String, Node> values = new HashMap<>();
        for (Line line : NumberLines.readAll(configuration, lines -> lines.nextLine("a parameter"))) {
            String[] parts = NumberLines.SEPARATOR.split(line.text(), 2);
            values.put(parts[0], new Node.Scalar(parts[parts.length - 1], false, line.place()));
        }
        parameters = Section.of(new Node.Mapping(values, configuration.place()));
        if (Stream.of("numberOfTimeDivisions", "totalTimeDuration", "carrierFrequency")
                .noneMatch(parameters::has)) {
            throw parameters.error("expected a name and its value on each line, such as numberOfTimeDivisions 10");
        }
        frequencyHz = parameters.number("carrierFrequency", 60e9, Range.of(1, 1e15));
        while (nodes.size() < 2 || Files.exists(ofNode("Position", nodes.size()))) {
            nodes.add(device(nodes.size()));
        }
    }

    /** The links from each of {@code stationNodes} to every other node. */
    public static PathFile read(Path folder, List<Integer> stationNodes, double frequencyHz) {
        QdFolder qd = new QdFolder(folder);
        if (Math.abs(qd.frequencyHz / frequencyHz - 1) > 1e-3) {
            throw qd.parameters.error(
                    "carrierFrequency",
                    "the paths are for " + Decimal.rounded(qd.frequencyHz / 1e9, 6) + " GHz, but the scenario has "
                            + Decimal.rounded(frequencyHz / 1e9, 6) + " GHz; set radio.frequency_hz");
        }
        stationNodes.forEach(qd::placeStation);
        qd.addLinks(stationNodes);
        return qd.file;
    }

    /** The files of a folder that decide its paths, in the same order on every machine. */
    public static List<Path> files(Path folder) {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(file -> READ.matcher(
                                    folder.relativize(file).toString().replace('\\', '/'))
                            .matches())
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
        } catch (IOException e) {
            throw Place.of(folder).unreadable(e);
        }
    }

    private void placeStation(int node) {
        Place place = Place.of(ofNode("Position", node));
        if (node >= nodes.size()) {
            throw place.error("no such file; station_node is from 0 to " + (nodes.size() - 1));
        }
        if (Set.copyOf(nodes.get(node).positionsM).size() > 1) {
            throw place.error("this node moves, and a station does not; station_node chooses another");
        }
        file.placeStation(Integer.toString(node), nodes.get(node).arrayM(0));
    }

    private void addLinks(List<Integer> stations) {
        // As in Q-D, the shortest list of several positions or rotations ends the run.
        int[] lengths = nodes.stream()
                .flatMap(node -> Stream.of(node.positionsM, node.rotationsRad))
                .mapToInt(List::size)
                .filter(length -> length > 1)
                .toArray();
        int count = IntStream.of(lengths)
                .reduce((int) parameters.integer("numberOfTimeDivisions", 10, 1, PathFile.MAX_STEPS), Math::min);
        double durationS = parameters.number("totalTimeDuration", 1, Range.of(0, 1e9));
        if (durationS > 0) {
            file.endAt(durationS);
        } else if (lengths.length > 0 && count > 1) {
            throw parameters.error("totalTimeDuration", "nodes move, so their steps need some time");
        }
        Path json = output.resolve("qdOutput.json");
        Map<Pair, List<Step>> inJson = Files.exists(json) ? readJson(json, stations) : null;
        double pairs = (double) stations.size() * (nodes.size() - stations.size());
        for (int station : stations) {
            for (int user = 0; user < nodes.size(); user++) {
                if (stations.contains(user)) {
                    continue;
                }
                Path text = output.resolve("Tx" + station + "Rx" + user + ".txt");
                List<Step> steps = inJson == null
                        ? NumberLines.readAll(TraceFile.of(text), QdFolder::step)
                        : inJson.getOrDefault(new Pair(station, user), List.of());
                // Where nothing moves, Q-D may trace only once.
                if (steps.size() != count && (lengths.length > 0 || steps.size() != 1)) {
                    Place end = steps.isEmpty()
                            ? Place.of(inJson == null ? text : json)
                            : steps.get(steps.size() - 1).place;
                    throw end.error("the link from node " + station + " to node " + user + " has " + steps.size()
                            + " steps, where Input has " + count);
                }
                int used = durationS > 0 ? steps.size() : 1;
                for (int n = 0; n < used; n++) {
                    shareAdded += 1 / (pairs * used);
                    add(station, user, n, n * durationS / count, steps.get(n));
                }
            }
        }
    }

    private void add(int station, int user, int n, double timeS, Step step) {
        Vector3D userM = nodes.get(user).arrayM(n);
        PathFile.Link link = file.addLink(
                new PathFile.Key(timeS, Integer.toString(station), Integer.toString(user)), userM, step.place);
        Vector3D stationM = nodes.get(station).arrayM(n);
        Rotation turned = nodes.get(station).toWorld(n);
        boolean withLength = parameters.integer("enablePhaseOutput", 0, 0, 1) == 1;
        double[][] values = step.values;
        for (int i = 0; i < values[0].length; i++) {
            double lengthM =
                    PathFile.checked("Delay, as a length", values[0][i] * LIGHT_M_S, PathFile.LENGTH_M, step.place);
            Vector3D direction = turned.applyTo(PathFile.fromZenith(values[4][i], values[3][i], step.place));
            // The files do not count bounces, so a path has none if it ends at the user, and else one.
            boolean direct = stationM.add(lengthM, direction).distance(userM) < 1e-3 * lengthM;
            double gainDb = PathFile.checked("Gain", values[1][i], PathFile.GAIN_DB, step.place);
            // enablePhaseOutput adds the length's phase, with the opposite sign to slewsim's.
            double phaseRad = withLength ? 2 * Math.PI * values[0][i] * frequencyHz - values[2][i] : values[2][i];
            double wrappedRad = Directions.shortWay(phaseRad);
            file.addPath(link, PathFile.path(gainDb, wrappedRad, lengthM, direction, direct ? 0 : 1), step.place);
        }
    }

    private Device device(int node) {
        Path rotations = ofNode("Rotation", node);
        Path arrays = ofNode("Paa", node);
        double[] array = Files.exists(arrays)
                ? NumberLines.readAll(TraceFile.of(arrays), QdFolder::onlyArray).get(0)
                : new double[6];
        return new Device(
                triples(ofNode("Position", node)),
                Files.exists(rotations) ? triples(rotations) : List.of(Vector3D.ZERO),
                new Vector3D(array[0], array[1], array[2]),
                new Vector3D(array[3], array[4], array[5]));
    }

    private static double[] onlyArray(NumberLines lines) {
        double[] array = lines.next("an array's position, and perhaps its orientation", 3, 6);
        lines.end("several arrays on a node are not read; trace again with one");
        return Arrays.copyOf(array, 6);
    }

    private static Step step(NumberLines lines) {
        int paths = lines.count(lines.next("a step's number of paths", 1)[0]);
        Step step = new Step(new double[QUANTITIES.size() + 2][0], lines.place());
        for (int row = 0; paths > 0 && row < step.values.length; row++) {
            step.values[row] = lines.next("a number for each of " + paths + " paths", paths);
        }
        return step;
    }

    /** The file has an object for each ordered pair of arrays, with a list of steps for each quantity. */
    private static Map<Pair, List<Step>> readJson(Path path, List<Integer> stations) {
        Map<Pair, List<Step>> links = new HashMap<>();
        TraceFile.of(path).readJson(reader -> {
            Section link = Section.of(reader.value());
            Pair pair = new Pair(node(link, "TX"), node(link, "RX"));
            if (stations.contains(pair.station) && links.put(pair, steps(link)) != null) {
                throw link.error("this link comes twice; several arrays on a node are not read");
            }
        });
        return links;
    }

    private static int node(Section link, String key) {
        return (int) link.required(key).integer(0, 1_000_000);
    }

    private static List<Step> steps(Section link) {
        List<List<double[]>> quantities = QUANTITIES.stream()
                .map(name -> link.required(name).items("a list of steps").stream()
                        .map(step -> step.oneOrMany().stream()
                                .mapToDouble(path -> path.number(Range.FINITE))
                                .toArray())
                        .toList())
                .toList();
        if (quantities.stream()
                        .map(steps -> steps.stream().map(paths -> paths.length).toList())
                        .distinct()
                        .count()
                > 1) {
            throw link.error(String.join(", ", QUANTITIES) + " differ in their numbers of steps or paths");
        }
        return IntStream.range(0, quantities.get(0).size())
                .mapToObj(n ->
                        new Step(quantities.stream().map(steps -> steps.get(n)).toArray(double[][]::new), link.place()))
                .toList();
    }

    private Path ofNode(String what, int node) {
        return input.resolve("Node" + what + node + ".dat");
    }

    private static List<Vector3D> triples(Path file) {
        return NumberLines.readAll(TraceFile.of(file), lines -> new Vector3D(lines.next("three numbers", 3)));
    }
}
