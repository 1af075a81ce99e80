declare module 'virtual:course' {
  const contents: import('./lesson.ts').CourseContents;
  export default contents;
}
