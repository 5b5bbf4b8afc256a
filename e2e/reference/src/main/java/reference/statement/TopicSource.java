package reference.statement;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.table.catalog.Column;
import org.apache.flink.table.catalog.ResolvedCatalogTable;
import org.apache.flink.table.connector.ChangelogMode;
import org.apache.flink.table.connector.ProviderContext;
import org.apache.flink.table.connector.source.DataStreamScanProvider;
import org.apache.flink.table.connector.source.DynamicTableSource;
import org.apache.flink.table.connector.source.ScanTableSource;
import org.apache.flink.table.connector.source.abilities.SupportsReadingMetadata;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.types.DataType;

/** Append-only unless the table's 'changelog.mode' says otherwise. */
record TopicSource(ResolvedCatalogTable table) implements ScanTableSource, SupportsReadingMetadata {
    @Override
    public DynamicTableSource copy() {
        return new TopicSource(table);
    }

    @Override
    public String asSummaryString() {
        return "topic";
    }

    @Override
    public void applyReadableMetadata(List<String> keys, DataType produced) {}

    @Override
    public ChangelogMode getChangelogMode() {
        String mode = table.getOptions().getOrDefault("changelog.mode", "append");
        return switch (mode) {
            case "append" -> ChangelogMode.insertOnly();
            case "upsert" -> ChangelogMode.upsert();
            case "retract" -> ChangelogMode.all();
            default -> throw new IllegalArgumentException("Unknown changelog.mode " + mode);
        };
    }

    @Override
    public Map<String, DataType> listReadableMetadata() {
        var metadata = new LinkedHashMap<String, DataType>();
        for (Column column : table.getResolvedSchema().getColumns()) {
            if (column instanceof Column.MetadataColumn m) {
                metadata.put(m.getMetadataKey().orElse(m.getName()), m.getDataType());
            }
        }
        return metadata;
    }

    @Override
    public ScanRuntimeProvider getScanRuntimeProvider(ScanContext context) {
        TypeInformation<RowData> type =
                context.createTypeInformation(table.getResolvedSchema().toSourceRowDataType());
        return new DataStreamScanProvider() {
            @Override
            public boolean isBounded() {
                return false;
            }

            @Override
            public DataStream<RowData> produceDataStream(
                    ProviderContext provider, StreamExecutionEnvironment env) {
                return env.fromSequence(0, 0).map(n -> null, type);
            }
        };
    }
}
