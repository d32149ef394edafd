package slewsim.bench;

import java.io.IOException;

/** Whole processes, beside the last release's and ns-3's. The script {@code src/bench/run} has built both. */
final class Peers {
    private static final String OUT = " --no-report --force --out target/bench/out";
    private static final int ROUNDS = 5;

    private Peers() {}

    static void release() throws IOException, InterruptedException {
        Table.header("Whole process", "This build", "The last release", "Ratio", "Target");
        release("`street-mmwave` under `lookahead`", "run street-mmwave --policy lookahead", 4);
        release("`street-mmwave` under `best_fixed`", "run street-mmwave --policy best_fixed", 3);
        release("`campus`", "run campus", 2.5);
        release("`phones`", "run phones", 2);
        release("`run` on the defaults", "run", 2);
    }

    static void ns3() throws IOException, InterruptedException {
        double[] seconds = Processes.medianS(
                3, "./slewsim run src/bench/ns3/peer.yaml" + OUT, "target/bench/ns3 100", "target/bench/ns3 0");
        Table.header("Whole process", "slewsim", "ns-3", "Ratio", "Target");
        compare("Clusters renewed every 100 ms", seconds[0], seconds[1], "at least 5 ×");
        compare("Clusters frozen", seconds[0], seconds[2], "");
    }

    private static void release(String work, String arguments, double target) throws IOException, InterruptedException {
        double[] seconds = Processes.medianS(
                ROUNDS, "./slewsim " + arguments + OUT, "target/release/slewsim " + arguments + OUT + "-of-release");
        compare(work, seconds[0], seconds[1], "at least " + Table.ratio(target));
    }

    private static void compare(String work, double oursS, double theirsS, String target) {
        Table.row(work, Table.time(oursS), Table.time(theirsS), Table.ratio(theirsS / oursS), target);
    }
}
