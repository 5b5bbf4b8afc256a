package reference.common;

import java.util.List;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;

/** Starts a MiniCluster on free ports of the loopback address, with timeouts that suit a busy machine. */
public final class LoopbackCluster {
    public static final String ADDRESS = "127.0.0.1";
    private static final List<String> ADDRESS_OPTIONS = List.of(
            "rest.address", "rest.bind-address", "jobmanager.rpc.address",
            "jobmanager.bind-host", "taskmanager.host", "taskmanager.bind-host");

    private LoopbackCluster() {}

    public static MiniCluster start(int slots, Configuration config) throws Exception {
        ADDRESS_OPTIONS.forEach(option -> config.setString(option, ADDRESS));
        config.setString("rest.bind-port", "0");
        config.setString("web.submit.enable", "false");
        config.setString("heartbeat.timeout", "600000");
        config.setString("pekko.ask.timeout", "5 min");
        MiniCluster cluster = new MiniCluster(new MiniClusterConfiguration.Builder()
                .setConfiguration(config)
                .setCommonBindAddress(ADDRESS)
                .setNumSlotsPerTaskManager(slots)
                .build());
        cluster.start();
        return cluster;
    }
}
