package org.directedhierarchy.neo4j.schedule;

import org.neo4j.configuration.Description;
import org.neo4j.configuration.SettingBuilder;
import org.neo4j.configuration.SettingValueParsers;
import org.neo4j.configuration.SettingsDeclaration;
import org.neo4j.graphdb.config.Setting;

/** The plugin's line in neo4j.conf. Neo4j takes only settings that are declared, under a prefix of its own. */
public final class SchedulerSettings implements SettingsDeclaration {
    @Description("Whether this server runs the schedules of hierarchy.schedule.add.")
    public static final Setting<Boolean> ENABLED = SettingBuilder.newBuilder(
                    "dbms.hierarchy.scheduler.enabled", SettingValueParsers.BOOL, true)
            .dynamic()
            .build();
}
