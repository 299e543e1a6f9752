// A nightly job over the last year's shipments, which says who moved and raises an alert when something needs a look.

// Each run takes the year up to the latest shipment, and lines its levels up with those of the run before.
// With errorProperty, only a move of more than twice its standard error is listed.
CALL hierarchy.schedule.add(
  'nightly-glass', 'trophic',
  {nodeLabels: 'Firm', relationshipTypes: 'SHIPPED_TO', relationshipFilter: ['tonnes >= 5'], errorProperty: 'levelError',
   timeProperty: 'date', window: duration({years: 1}), nodeKeyProperty: 'name', trackChanges: true, keepResults: 90},
  {cron: '30 2 * * *'})
YIELD nextRunAt, warnings;

// So as not to wait two nights, play two runs by hand, as they would have been at the end of 2022 and of 2023.
UNWIND [date('2022-12-31'), date('2023-12-31')] AS night
CALL hierarchy.trophic.write(
  {nodeLabels: 'Firm', relationshipTypes: 'SHIPPED_TO', relationshipFilter: ['tonnes >= 5'], errorProperty: 'levelError',
   timeProperty: 'date', window: duration({years: 1}), nodeKeyProperty: 'name', trackChanges: true, keepResults: 90,
   until: night, resultName: 'nightly-glass'})
YIELD incoherence
RETURN night, incoherence;

// Who rose in the last run, how far, and on how many shipments?
MATCH (run:HierarchyResult {name: 'nightly-glass'})
WITH run ORDER BY run.computedAt DESC LIMIT 1
UNWIND range(0, size(run.`changes.risers`) - 1) AS place
RETURN run.`changes.risers`[place] AS firm, round(run.`changes.riserChanges`[place], 2) AS rise,
       run.`changes.riserEdges`[place] AS shipments;

// The alert. It has a row only if the order was shaken up, or the job has failed, even if it has never succeeded.
MATCH (job:HierarchySchedule {name: 'nightly-glass'})
OPTIONAL MATCH (run:HierarchyResult {name: job.name})
WITH job, run ORDER BY run.computedAt DESC LIMIT 1
WITH job, run WHERE run.`changes.rankCorrelation` < 0.8 OR job.lastStatus = 'FAILED'
RETURN run.`changes.rankCorrelation` AS rankCorrelation, run.warnings AS warnings, job.lastError AS error;

// Stop the job. Its results stay.
CALL hierarchy.schedule.remove('nightly-glass') YIELD name;
