export * from '@orderwise/core/geometry';
