package reference.statement;

import java.util.Set;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.apache.flink.table.catalog.TableDistribution.Kind;
import org.apache.flink.table.connector.ChangelogMode;
import org.apache.flink.table.connector.sink.DynamicTableSink;
import org.apache.flink.table.connector.sink.SinkV2Provider;
import org.apache.flink.table.connector.sink.abilities.SupportsBucketing;

/** Takes a full changelog, so that no answer depends on the target table. */
record TopicSink() implements DynamicTableSink, SupportsBucketing {
    @Override
    public DynamicTableSink copy() {
        return new TopicSink();
    }

    @Override
    public String asSummaryString() {
        return "topic";
    }

    @Override
    public boolean requiresBucketCount() {
        return false;
    }

    @Override
    public Set<Kind> listAlgorithms() {
        return Set.of(Kind.values());
    }

    @Override
    public ChangelogMode getChangelogMode(ChangelogMode offered) {
        return ChangelogMode.all();
    }

    @Override
    public SinkRuntimeProvider getSinkRuntimeProvider(Context context) {
        return SinkV2Provider.of(new DiscardingSink<>());
    }
}
