package slewsim.internal.trace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import slewsim.internal.input.Place;
import slewsim.internal.limit.Heap;
import slewsim.internal.mobility.Mover;
import slewsim.internal.trace.format.Formats;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.Origin;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.TraceOptions.Format;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.model.InputException;

/**
 * What a trace file holds, in metres and on the file's own clock. It is immutable.
 *
 * @param movers a sample that no leg reaches or leaves is a leg of no duration
 * @param endS the last sample or arrival; in some formats users stay after it
 * @param heightsFromGround whether z = 0 is likely to be the ground, rather than sea level
 * @param canonical whether it is a {@link CanonicalCsv}
 * @param origin of its axes, if the file has latitudes and longitudes
 * @param facts how the file was read, as labelled lines for a person
 */
public record Trace(
        Place place,
        Format format,
        List<Mover> movers,
        double startS,
        double endS,
        boolean heightsFromGround,
        boolean canonical,
        Optional<Origin> origin,
        Map<String, String> facts,
        List<String> warnings) {

    /**
     * Reads a file in one of the known formats, plain or gzipped.
     *
     * @param progress is told how much of the file has been read, from 0 to 1
     * @throws InputException if it is malformed, ambiguous, past a limit or too large for the heap
     */
    public static Trace read(Path file, TraceOptions options, Heap heap, DoubleConsumer progress) {
        TraceFile source = TraceFile.of(file, options);
        source.tell(progress);
        RawTrace raw = new RawTrace(source, heap);
        return new TraceBuilder(source, raw, Formats.read(source, raw)).trace();
    }
}
