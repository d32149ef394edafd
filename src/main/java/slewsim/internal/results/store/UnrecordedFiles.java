package slewsim.internal.results.store;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Recognises the files of version 0.1.0, which kept no {@link FileRecord}, by their names and first bytes. The table
 * describes that version, so it does not follow later changes to what slewsim writes.
 */
final class UnrecordedFiles {
    private record Signature(String name, String start) {
        boolean fits(Path file) {
            return file.getFileName().toString().matches(name)
                    && Disk.isPlainFile(file)
                    && Pattern.compile(start)
                            .matcher(new String(Disk.start(file, START_BYTES), StandardCharsets.ISO_8859_1))
                            .lookingAt();
        }
    }

    private static final int START_BYTES = 4096;
    private static final String FIGURES =
            "(rate|latency|backlog|users|gap|ranking|(curves|differences|winners)(-\\d\\d?)?"
                    + "|paper_(convergence|cap|antennas))";

    private static final List<Signature> SIGNATURES = List.of(
            new Signature("(summary|study|paper)\\.json", "\\{\\s+\"format\": 1,\\s+\"slewsim\": "),
            new Signature("replay\\.json", "\\{\"format\":1,\"frame_s\":"),
            new Signature("runs\\.jsonl", "\\z|\\{\"point\":"),
            new Signature("events\\.txt", " +time_s  event +detail"),
            new Signature("frames\\.csv", "\\z|frame,time_s,users,mode,"),
            new Signature("users\\.csv", "\\z|frame,user,bits,local_bits,"),
            new Signature("slots\\.csv", "frame,user,start_s,end_s,power_w,"),
            new Signature("moves\\.csv", "frame,antenna,start_s,stop_s,"),
            new Signature("tasks\\.csv", "task,user,arrival_s,bits,deadline_s,outcome,"),
            new Signature("runs\\.csv", ".*policy,replication,mean_rate_bps"),
            new Signature("summary\\.csv", ".*policy,replications,mean_rate_bps,"),
            new Signature("differences\\.csv", ".*policy,baseline,metric,"),
            new Signature("winners\\.csv", ".*winner,leaders,runner_up,"),
            new Signature("break_evens\\.csv", ".*key,leader_below,leader_above,"),
            new Signature("failures\\.csv", ".*policy,replication,(seed,)?failure\\R"),
            new Signature("paper_(convergence|directivity|cap|antennas)\\.csv", "\\w+,(scheme|step),mean_rate_bps,"),
            new Signature(
                    "report\\.html", "(?s)<!doctype html>.*; img-src data:\">\\s+<link rel=\"icon\" href=\"data:,\">"),
            // 1400 pixels wide, at 400 dots an inch.
            new Signature(FIGURES + "\\.png", "(?s)\\x89PNG.{8}IHDR\\x00\\x00\\x05\\x78.{17}pHYs\\x00\\x00\\x3d\\x84"),
            new Signature(FIGURES + "\\.pdf", "(?s)%PDF-1\\.4.{0,200}/MediaBox \\[0\\.0 0\\.0 252\\.0 "));

    private UnrecordedFiles() {}

    /** The names of those in a folder. A scenario looks like any user's, so it counts only beside its results. */
    static Set<String> in(Path folder) {
        Set<String> names = new TreeSet<>(Disk.names(folder));
        names.removeIf(name -> SIGNATURES.stream().noneMatch(signature -> signature.fits(folder.resolve(name))));
        if (Disk.isPlainFile(folder.resolve(ResultFolder.SCENARIO))
                && Stream.of("frames.csv", "summary.json", "study.json", "paper.json")
                        .anyMatch(names::contains)) {
            names.add(ResultFolder.SCENARIO);
        }
        return names;
    }
}
