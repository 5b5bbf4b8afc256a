package reference.statement;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.TableScan;
import org.apache.calcite.rex.RexNode;
import org.apache.calcite.rex.RexShuttle;
import org.apache.calcite.rex.RexSubQuery;
import org.apache.flink.table.operations.Operation;
import org.apache.flink.table.planner.delegation.PlannerBase;
import org.apache.flink.table.planner.plan.nodes.exec.ExecNode;
import org.apache.flink.table.planner.plan.nodes.physical.stream.StreamPhysicalRel;
import org.apache.flink.table.planner.plan.utils.ChangelogPlanUtils;
import scala.collection.JavaConverters;

/** What the planner's trees say about one statement. */
final class Plan {
    /** Operators that remember earlier rows. So does a SESSION window function. */
    private static final Set<String> STATEFUL = Set.of(
            "GroupAggregate", "GroupWindowAggregate", "WindowAggregate", "LocalWindowAggregate",
            "GlobalWindowAggregate", "OverAggregate", "Join", "IntervalJoin", "TemporalJoin",
            "WindowJoin", "Rank", "WindowRank", "Deduplicate", "WindowDeduplicate", "Match",
            "Sort", "SortLimit", "TemporalSort", "Limit", "ChangelogNormalize");

    /** Operators that do not. An operator in neither set fails the case. */
    private static final Set<String> STATELESS = Set.of(
            "TableSourceScan", "Values", "WatermarkAssigner", "Calc", "Correlate", "Union",
            "Exchange", "Expand", "WindowTableFunction", "DropUpdateBefore", "Sink");

    private static final String SESSION_WINDOW = "WindowTableFunction(SESSION)";

    final SortedSet<String> operators = new TreeSet<>();
    final SortedSet<String> sources = new TreeSet<>();
    final boolean updating;

    Plan(PlannerBase planner, List<Operation> writes) {
        var graphs = planner.getExplainGraphs(writes);
        List<RelNode> asWritten = JavaConverters.seqAsJavaList(graphs._1());
        List<RelNode> optimized = JavaConverters.seqAsJavaList(graphs._2());
        asWritten.forEach(this::collectSources);
        graphs._3().getRootNodes().forEach(this::collectOperators);
        updating = optimized.stream().anyMatch(sink -> !ChangelogPlanUtils.inputInsertOnly((StreamPhysicalRel) sink));
    }

    boolean stateful() {
        return operators.contains(SESSION_WINDOW) || operators.stream().anyMatch(STATEFUL::contains);
    }

    private void collectOperators(ExecNode<?> node) {
        String name = node.getClass().getSimpleName().replace("StreamExec", "");
        if (!STATEFUL.contains(name) && !STATELESS.contains(name)) {
            throw new IllegalStateException("Operator " + name + " is not classified");
        }
        boolean session = name.equals("WindowTableFunction") && node.getDescription().contains("SESSION(");
        operators.add(session ? SESSION_WINDOW : name);
        node.getInputEdges().forEach(edge -> collectOperators(edge.getSource()));
    }

    /** Walks the plan before optimization, where views are expanded and subqueries still nested. */
    private void collectSources(RelNode tree) {
        if (tree instanceof TableScan scan) sources.add(scan.getTable().getQualifiedName().get(2));
        tree.accept(new RexShuttle() {
            @Override
            public RexNode visitSubQuery(RexSubQuery subquery) {
                collectSources(subquery.rel);
                return super.visitSubQuery(subquery);
            }
        });
        tree.getInputs().forEach(this::collectSources);
    }
}
