// How has the shape changed? Glass climbs from works to bottlers, stores and collectors, until the collectors send it back.

// A row for each year, from one reading of the shipments.
MATCH (a:Firm)-[r:SHIPPED_TO]->(b:Firm)
WITH r.date.year AS year, hierarchy.network(a, b) AS network
CALL hierarchy.detect.stats({network: network})
YIELD structure, clusterCount, incoherence, relationshipCount
RETURN year, structure, clusterCount, round(incoherence, 2) AS incoherence, relationshipCount
ORDER BY year;

// A smoother view, by quarter: all the past counts, but a shipment's weight halves every six months. One value serves every call.
MATCH (a:Firm)-[r:SHIPPED_TO]->(b:Firm)
WITH hierarchy.network(a, b, {weight: r.tonnes, time: r.date}) AS network
UNWIND range(4, 16) AS quarter
WITH network, date('2021-01-01') + duration({months: 3 * quarter, days: -1}) AS until
CALL hierarchy.trophic.stats({network: network, until: until, halfLife: duration({months: 6})})
YIELD incoherence
RETURN until, round(incoherence, 2) AS incoherence;
