// Schedule nodes in format version 1. Databases hold nodes like them, so this file never changes.
CREATE (:HierarchySchedule {
  formatVersion: 1, name: 'yearly', analysis: 'detect',
  `config.clusterCounts`: [3, 4], `config.phaseProperty`: false, `config.resultName`: 'web',
  cron: '30 2 1 JAN *', timeZone: 'Europe/Berlin', createdAt: datetime('2019-06-01T00:00:00Z'),
  nextRunAt: datetime('2999-01-01T01:30:00Z'), lastRunAt: datetime('2020-01-01T01:30:00Z'),
  lastStatus: 'FAILED', lastError: 'No edge to analyse.', runCount: 1
}), (:HierarchySchedule {
  formatVersion: 1, name: 'hourly', analysis: 'trophic',
  `config.nodeLabels`: ['N'], `config.orientation`: 'REVERSE', `config.relationshipWeightProperty`: 'weight',
  `config.tolerance`: 1.0e-9, `config.writeProperty`: 'height', `config.resultName`: 'hourly',
  every: duration('PT1H'), createdAt: datetime('2020-01-01T00:00:00Z'),
  nextRunAt: datetime('2020-01-02T17:00:00Z'), lastRunAt: datetime('2020-01-02T16:00:00Z'),
  lastStatus: 'SUCCEEDED', runCount: 41
})
