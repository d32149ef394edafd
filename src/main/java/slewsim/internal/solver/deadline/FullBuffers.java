package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import slewsim.internal.radio.Radio;
import slewsim.internal.solver.allocation.Allocator;
import slewsim.internal.solver.allocation.BinaryAllocator;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.workload.Offloading;
import slewsim.internal.workload.server.ServerState;
import slewsim.model.Portion;
import slewsim.model.Share;

/** Gives the users with full buffers the air time that the tasks leave, as far as the server has room for their bits. */
record FullBuffers(List<Demand> demands, Radio radio, double frameS, ServerState server, Offloading mode) {
    List<Share> servedAfter(List<Share> tasks, double[] snrPerWatt, double airS) {
        int[] full = IntStream.range(0, demands.size())
                .filter(m -> Double.isInfinite(demands.get(m).backlogBits()))
                .toArray();
        if (full.length == 0) {
            return tasks;
        }
        double leftS = airS;
        double roomCycles = frameS * server.spec().cpuHz() * server.spec().cores() - server.backlogCycles();
        for (int m = 0; m < tasks.size(); m++) {
            leftS -= tasks.get(m).slotS();
            roomCycles -= demands.get(m).device().cyclesPerBit()
                    * tasks.get(m).sent().stream().mapToDouble(Portion::bits).sum();
        }
        List<Demand> wanted = Arrays.stream(full).mapToObj(demands::get).toList();
        double[] gains = Arrays.stream(full).mapToDouble(m -> snrPerWatt[m]).toArray();
        List<Share> shares = (mode == Offloading.BINARY
                        ? new BinaryAllocator(wanted, radio, frameS).allocate(gains, Math.max(0, leftS))
                        : new Allocator(wanted, radio, frameS).allocate(gains, Math.max(0, leftS)))
                .shares();
        double cycles = IntStream.range(0, full.length)
                .mapToDouble(i -> wanted.get(i).device().cyclesPerBit() * sentBits(wanted.get(i), shares.get(i)))
                .sum();
        double kept = cycles <= Math.max(0, roomCycles) ? 1 : Math.max(0, roomCycles) / cycles;
        List<Share> all = new ArrayList<>(tasks);
        for (int i = 0; i < full.length; i++) {
            Share share = shares.get(i);
            double bits = share.bits() - (1 - kept) * sentBits(wanted.get(i), share);
            all.set(full[i], new Share(kept * share.slotS(), share.powerW(), share.cpuHz(), bits));
        }
        return all;
    }

    private double sentBits(Demand demand, Share share) {
        return Math.max(0, share.bits() - demand.device().localBits(share.cpuHz(), frameS));
    }
}
