package slewsim.internal.spark;

import java.util.HashSet;
import java.util.Set;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerApplicationEnd;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.scheduler.TaskInfo;
import slewsim.internal.study.run.RunExecutor.ExecutionListener;

/** Puts in words what happens to a job's executors and tasks. Spark calls it on one thread. */
final class ClusterNews extends SparkListener {
    private final ExecutionListener listener;

    /** The executors that have had a task. One may have joined before this listener did. */
    private final Set<String> working = new HashSet<>();

    ClusterNews(ExecutionListener listener) {
        this.listener = listener;
    }

    @Override
    public void onTaskStart(SparkListenerTaskStart start) {
        TaskInfo task = start.taskInfo();
        if (working.add(task.executorId())) {
            listener.clusterReported("executor " + task.executorId() + " on " + task.host() + " has started work");
        }
        if (task.attemptNumber() > 0) {
            listener.clusterReported("executor " + task.executorId() + " does task " + task.index() + " again");
        }
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
        listener.clusterReported("executor " + removed.executorId() + " is gone: " + removed.reason());
    }

    @Override
    public void onApplicationEnd(SparkListenerApplicationEnd end) {
        listener.clusterReported("leaving Spark");
    }
}
