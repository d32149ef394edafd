package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import slewsim.internal.solver.deadline.DeviceModel.OperatingPoint;
import slewsim.internal.workload.server.Cores;
import slewsim.internal.workload.server.ServerSpec;

/**
 * The waiting tasks, and what they have to share.
 *
 * @param requests in their order of service
 * @param cores when each will have done the work that it has. The queue is kept so short that its discipline matters little
 * @param sharingS how much later than in its turn a job may end, because others share the cores with it
 */
record Problem(Resources shared, List<DeviceModel> devices, List<Request> requests, Cores cores, double sharingS) {
    /** About this share of the waiting work meets a job at the server. More gives up tasks that would have been in time. */
    private static final double AT_SERVER_TOGETHER = 0.05;

    static Problem of(Resources shared, List<DeviceModel> devices) {
        List<Request> requests = new ArrayList<>();
        devices.forEach(device -> requests.addAll(device.requests()));
        requests.sort(Request.inServiceOrder(shared.frameS()));
        return new Problem(shared, devices, requests, shared.server().cores(), sharingS(shared, requests));
    }

    /**
     * It grows with the work beyond one task for each core, up to what the server is given at a time. A task with less to spare
     * would keep all others from the server, which would then idle.
     */
    private static double sharingS(Resources shared, List<Request> requests) {
        ServerSpec server = shared.server().spec();
        if (server.discipline() != ServerSpec.Discipline.SHARED) {
            return 0;
        }
        DoubleSummaryStatistics workS = requests.stream()
                .mapToDouble(request -> request.device().serverS(request.bits()))
                .summaryStatistics();
        double contendedS = Math.max(0, workS.getSum() / server.cores() - workS.getMax());
        return Math.min(shared.horizonS(), AT_SERVER_TOGETHER * contendedS);
    }

    List<OperatingPoint> points(Function<DeviceModel, OperatingPoint> speed) {
        return devices.stream().map(speed).toList();
    }
}
