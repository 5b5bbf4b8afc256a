package reference.job;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.flink.runtime.jobgraph.JobGraph;
import org.apache.flink.runtime.jobgraph.JobVertex;
import org.apache.flink.streaming.api.graph.StreamConfig;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.flink.streaming.api.graph.StreamNode;
import reference.common.Json;

/** A job as Flink built it. The stream graph has the names and edges, and the job graph the ids and chains. */
record Graph(StreamGraph streamGraph, JobGraph jobGraph, ClassLoader loader) {
    ArrayNode operators() {
        return Json.NODES.arrayNode().addAll(operatorsById().values());
    }

    /** Sorted by id. */
    Map<String, ObjectNode> operatorsById() {
        Map<Integer, StreamConfig> configs = new HashMap<>();
        for (JobVertex chain : jobGraph.getVertices()) {
            configs.putAll(new StreamConfig(chain.getConfiguration()).getTransitiveChainedTaskConfigsWithSelf(loader));
        }
        Map<String, ObjectNode> operators = new TreeMap<>();
        for (StreamNode node : streamGraph.getStreamNodes()) {
            StreamConfig config = configs.get(node.getId());
            ObjectNode operator = Json.NODES.objectNode().put("id", idOf(config)).put("name", nameOf(node));
            if (node.getTransformationUID() != null) operator.put("uid", node.getTransformationUID());
            if (node.getUserHash() != null) operator.put("uidHash", node.getUserHash());
            ArrayNode inputs = operator.putArray("inputs");
            node.getInEdges().forEach(edge -> inputs.add(idOf(configs.get(edge.getSourceId()))));
            operator.put("chained", !config.isChainStart()).put("parallelism", node.getParallelism());
            operators.put(idOf(config), operator);
        }
        return operators;
    }

    /** The name that Flink gives a windowAll has identity hashes in it, which change from run to run. */
    private static String nameOf(StreamNode node) {
        return node.getOperatorName().replaceAll("@[0-9a-f]{1,8}\\b", "");
    }

    private static String idOf(StreamConfig config) {
        return config.getOperatorID().toHexString();
    }
}
